package org.epifold.analysis.eradication.internal.proof.reduction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.epifold.analysis.eradication.Certificate.Obstacle;
import org.epifold.analysis.eradication.internal.proof.reduction.Atom.Kind;
import org.epifold.numerics.tape.Arithmetic;
import org.epifold.numerics.tape.Elementary;
import org.epifold.numerics.tape.Interval;
import org.jspecify.annotations.Nullable;

/**
 * Arithmetic on formulas. Products of sums are not multiplied out: a sum becomes one atom, which cancels against
 * itself. A result equals the operation wherever that is defined, and may be defined in more places.
 */
final class Algebra implements Arithmetic<Formula> {
    private static final Coefficient MINUS = Coefficient.of(-1);
    private static final int DEEPEST = 120;

    /** A whole power above this is left as a power. */
    private static final int HIGHEST = 16;

    /** The cost of handling one term, in operations on intervals. */
    private static final int TERM = 8;

    private final Map<Atom.Key, Atom> atoms = new HashMap<>();
    private final Work work;
    private int terms;

    Algebra(Work work) {
        this.work = work;
    }

    Atom leaf(Kind kind, int index) {
        return atom(kind, index);
    }

    /** The number of terms in all atoms. */
    int terms() {
        return terms;
    }

    private Atom atom(Kind kind, int index, Formula... operands) {
        Atom.Key key = new Atom.Key(kind, index, List.of(operands));
        Atom atom = atoms.get(key);
        if (atom == null) {
            atom = new Atom(key, atoms.size());
            atoms.put(key, atom);
            terms += Arrays.stream(operands)
                    .mapToInt(operand -> operand.terms().size())
                    .sum();
        }
        if (atom.depth > DEEPEST) {
            throw new BeyondReach(Obstacle.FUNCTION);
        }
        return atom;
    }

    @Override
    public Formula constant(double value) {
        return Formula.of(Coefficient.of(value), Monomial.ONE);
    }

    @Override
    public Formula add(Formula x, Formula y) {
        return sum(List.of(x, y));
    }

    @Override
    public Formula sum(List<Formula> parts) {
        work.spend(TERM * parts.stream().mapToLong(part -> part.terms().size()).sum());
        Formula sum = Formula.sum(parts);
        return sum.terms().size() == 2 ? withoutCancellation(sum) : sum;
    }

    /** Writes m exp(u) - m as m expm1(u), whose bounds stay sharp as u goes to 0. */
    private Formula withoutCancellation(Formula pair) {
        Monomial plain = pair.terms().firstKey();
        Monomial other = pair.terms().lastKey();
        Monomial ratio = other.times(plain, -1);
        Atom factor = ratio.powers().firstKey();
        Coefficient coefficient = lead(pair);
        if (!factor.is(Elementary.EXP)
                || !ratio.equals(Monomial.of(factor))
                || !coefficient.times(MINUS).equals(pair.terms().get(other))) {
            return pair;
        }
        return apply(Elementary.EXPM1, factor.operands.get(0)).times(coefficient.times(MINUS), plain, 1);
    }

    @Override
    public Formula negate(Formula x) {
        return x.times(MINUS, Monomial.ONE, 1);
    }

    @Override
    public Formula multiply(Formula x, Formula y) {
        work.spend((long) TERM * (x.terms().size() + y.terms().size()));
        if (x.isZero() || y.isZero()) {
            return Formula.ZERO;
        }
        Formula term = factored(y);
        return x.number() != null
                ? y.times(lead(x), Monomial.ONE, 1)
                : (y.number() != null ? x : factored(x))
                        .times(lead(term), term.terms().firstKey(), 1);
    }

    @Override
    public Formula divide(Formula x, Formula y) {
        Formula term = factored(y);
        if (y.isZero() || lead(term).bounds().contains(0)) {
            return multiply(x, Formula.of(atom(Kind.POWER, 0, y, constant(-1))));
        }
        return multiply(
                x,
                Formula.of(
                        lead(term).reciprocal(), Monomial.ONE.times(term.terms().firstKey(), -1)));
    }

    /** As one term. What its terms share is taken out, so that sums which differ by a factor are the same atom. */
    Formula factored(Formula x) {
        if (x.terms().size() < 2) {
            return x;
        }
        Monomial shared = x.terms().keySet().stream().reduce(Monomial::shared).orElseThrow();
        Formula rest = x.times(Coefficient.ONE, shared, -1);
        Coefficient lead = lead(rest).isExact() ? lead(rest) : Coefficient.ONE;
        Atom sum = atom(Kind.SUM, 0, rest.times(lead.reciprocal(), Monomial.ONE, 1));
        return Formula.of(lead, shared.times(Monomial.of(sum), 1));
    }

    /** With a sum multiplied out wherever the function finds one as a factor, and so on within. */
    Formula opened(Formula x, Function<Monomial, @Nullable Atom> sumIn) {
        work.spend((long) TERM * x.terms().size());
        List<Formula> parts = new ArrayList<>();
        x.terms().forEach((monomial, coefficient) -> {
            Atom sum = sumIn.apply(monomial);
            parts.add(
                    sum == null
                            ? Formula.of(coefficient, monomial)
                            : opened(
                                    sum.operands.get(0).times(coefficient, monomial.times(Monomial.of(sum), -1), 1),
                                    sumIn));
        });
        return Formula.sum(parts);
    }

    /** The coefficient of the first term. */
    static Coefficient lead(Formula x) {
        return x.terms().values().iterator().next();
    }

    @Override
    public Formula power(Formula base, Formula exponent) {
        Coefficient number = exponent.number();
        double whole = number == null ? Double.NaN : Math.rint(number.bounds().lower());
        if (number != null && number.is(whole) && Math.abs(whole) <= HIGHEST) {
            Formula power = Formula.ONE;
            for (int k = 0; k < Math.abs(whole); k++) {
                power = multiply(power, base);
            }
            return whole < 0 ? divide(Formula.ONE, power) : power;
        } else if (base.equals(Formula.ONE)) {
            return base;
        }
        return folded(Kind.POWER, 0, x -> Interval.arithmetic().power(x.get(0), x.get(1)), base, exponent);
    }

    @Override
    public Formula apply(Elementary function, Formula x) {
        if (function == Elementary.LOG
                && x.terms().size() > 1
                && Coefficient.ONE.equals(x.terms().get(Monomial.ONE))) {
            return apply(Elementary.LOG1P, x.where(monomial -> !monomial.equals(Monomial.ONE)));
        }
        return folded(
                Kind.FUNCTION, function.ordinal(), y -> Interval.arithmetic().apply(function, y.get(0)), x);
    }

    @Override
    public Formula positive(Formula x) {
        return folded(Kind.POSITIVE, 0, y -> Interval.arithmetic().positive(y.get(0)), x);
    }

    @Override
    public Formula max(Formula x, Formula y) {
        Coefficient difference = add(x, negate(y)).number();
        if (difference != null
                && (difference.bounds().lower() >= 0 || difference.bounds().upper() <= 0)) {
            return difference.bounds().lower() >= 0 ? x : y;
        }
        Formula larger = Formula.of(atom(Kind.MAX, 0, x, y));
        // The bounds of max(x, -x) would not show that it is never negative.
        return add(x, y).isZero() ? Formula.of(atom(Kind.MAX, 0, larger, Formula.ZERO)) : larger;
    }

    @Override
    public Formula select(Formula test, Formula then, Formula otherwise) {
        Coefficient number = test.number();
        if (number != null && (number.isZero() || !number.bounds().contains(0))) {
            return number.isZero() ? otherwise : then;
        }
        return then.equals(otherwise) ? then : Formula.of(atom(Kind.SELECT, 0, test, then, otherwise));
    }

    /** A number if all operands are numbers, and otherwise an atom. */
    private Formula folded(Kind kind, int index, Function<List<Interval>, Interval> operation, Formula... operands) {
        List<Interval> bounds = Arrays.stream(operands)
                .map(Formula::number)
                .filter(Objects::nonNull)
                .map(Coefficient::bounds)
                .toList();
        return bounds.size() < operands.length
                ? Formula.of(atom(kind, index, operands))
                : Formula.of(Coefficient.within(operation.apply(bounds)), Monomial.ONE);
    }
}
