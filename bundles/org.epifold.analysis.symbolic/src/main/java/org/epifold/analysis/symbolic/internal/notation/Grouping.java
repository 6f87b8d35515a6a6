package org.epifold.analysis.symbolic.internal.notation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.epifold.analysis.symbolic.internal.algebra.Algebra;
import org.epifold.analysis.symbolic.internal.algebra.Fraction;

/**
 * Brackets an irreducible polynomial. It tries each way to write P = g Q + R, with g a variable or one of the model's
 * own groupings and R free of one variable of g, and goes on with the few in which Q and R factor best.
 */
final class Grouping {
    /** Polynomials of up to so many terms get a wider search. */
    private static final int SMALL = 12;

    /** Above so many terms, only a variable is taken out, without a search. */
    private static final int LARGE = 150;

    private final Notation notation;
    private final Algebra algebra;

    private record Split(Fraction multiple, Fraction remainder, double estimate) {}

    Grouping(Notation notation, Algebra algebra) {
        this.notation = notation;
        this.algebra = algebra;
    }

    /** Multiplied out. */
    Term plain(Fraction polynomial) {
        return Term.sum(polynomial.collect(polynomial.variables()).entrySet().stream()
                .sorted(Comparator.comparing(entry -> entry.getKey().variables().nextSetBit(0)))
                .map(entry -> notation.term(entry.getKey().times(entry.getValue())))
                .toList());
    }

    Term shortest(Fraction polynomial, Collection<Fraction> groups) {
        Map<Fraction, Fraction> monomials = polynomial.collect(polynomial.variables());
        Term best = plain(polynomial);
        if (monomials.size() < 3) {
            return best;
        }
        List<Split> splits = new ArrayList<>();
        if (monomials.size() > LARGE) {
            int commonest = Collections.max(
                    polynomial.variables().stream().boxed().toList(),
                    Comparator.comparingLong(v ->
                            monomials.keySet().stream().filter(m -> m.has(v)).count()));
            split(polynomial, polynomial.without(Fraction.only(commonest)), splits);
        } else {
            polynomial.variables().stream()
                    .forEach(v -> split(polynomial, polynomial.without(Fraction.only(v)), splits));
            groups.forEach(group -> splitBy(polynomial, group, splits));
        }
        splits.sort(Comparator.comparingDouble(Split::estimate));
        int width = monomials.size() <= SMALL ? 3 : 1;
        for (Split split : splits.stream().distinct().limit(width).toList()) {
            Term sum = Term.sum(Stream.of(split.multiple(), split.remainder())
                    .map(notation::summand)
                    .toList());
            best = sum.length() < best.length() - 0.05 ? sum : best;
        }
        return best;
    }

    private void splitBy(Fraction polynomial, Fraction group, List<Split> splits) {
        BitSet foreign = group.variables();
        foreign.andNot(polynomial.variables());
        if (!foreign.isEmpty() || group.equals(polynomial)) {
            return;
        }
        for (int v : group.variables().stream().toArray()) {
            List<Fraction> line = group.coefficients(v);
            if (line.size() == 2 && line.get(1).isNumber()) {
                split(
                        polynomial,
                        polynomial.with(v, line.get(0).over(line.get(1)).times(-1)),
                        splits);
            }
        }
    }

    private void split(Fraction polynomial, Fraction remainder, List<Split> splits) {
        if (!remainder.isZero()
                && remainder.size()
                        <= polynomial.size() + polynomial.variables().cardinality()) {
            Fraction multiple = algebra.sum(List.of(polynomial, remainder.times(-1)));
            splits.add(new Split(multiple, remainder, notation.estimate(multiple) + notation.estimate(remainder)));
        }
    }
}
