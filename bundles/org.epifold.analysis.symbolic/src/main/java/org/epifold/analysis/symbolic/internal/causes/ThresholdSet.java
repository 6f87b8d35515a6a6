package org.epifold.analysis.symbolic.internal.causes;

import java.util.ArrayList;
import java.util.List;
import org.epifold.analysis.Range;
import org.epifold.analysis.symbolic.internal.algebra.Algebra;
import org.epifold.analysis.symbolic.internal.algebra.Fraction;
import org.epifold.analysis.symbolic.internal.algebra.Signs;
import org.jspecify.annotations.Nullable;

/**
 * Certifies a sign on the set where R0 is 1, which the ranges alone do not show. The threshold condition is solved for
 * a parameter in which it is linear, and each fact that holds there becomes a bound on another: with x ≤ r, that x is
 * written (l + r u) / (1 + u), and with x ≥ r as r + u, for any u ≥ 0. Each step only widens the set.
 */
final class ThresholdSet {
    private static final int MOST_STEPS = 3;

    private ThresholdSet() {}

    /**
     * Whether a claim is certainly not negative.
     *
     * @param zero a polynomial that vanishes on the set
     * @param facts what is not negative on it
     */
    static boolean neverNegative(Fraction claim, Fraction zero, List<Fraction> facts, Signs signs) {
        for (int v : zero.variables().stream().toArray()) {
            Fraction root = root(zero, v, signs);
            if (root != null) {
                List<Fraction> known = new ArrayList<>(facts);
                Range range = signs.range(v);
                if (Double.isFinite(range.lower())) {
                    known.add(root.minus(zero.algebra().number(range.lower())));
                }
                if (Double.isFinite(range.upper())) {
                    known.add(zero.algebra().number(range.upper()).minus(root));
                }
                if (holdsWith(v, root, claim, known, signs, MOST_STEPS)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** With a value put in for a variable, which then stands for the u in that value. */
    private static boolean holdsWith(
            int variable, Fraction value, Fraction claim, List<Fraction> facts, Signs before, int steps) {
        Signs signs = before.copy();
        signs.confine(variable, new Range(0, Double.POSITIVE_INFINITY));
        Fraction open = signs.undecided(claim.with(variable, value));
        if (signs.neverNegative(open)) {
            return true;
        } else if (steps == 0) {
            return false;
        }
        List<Fraction> known = facts.stream()
                .map(fact -> signs.undecided(fact.with(variable, value)))
                .filter(fact -> !fact.isNumber())
                .distinct()
                .toList();
        for (Fraction fact : known) {
            for (int v : fact.variables().stream().filter(open::has).toArray()) {
                Fraction bounded = bounded(fact, v, signs);
                if (bounded != null && holdsWith(v, bounded, open, known, signs, steps - 1)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** All values of a variable at which a fact holds, in terms of u. */
    private static @Nullable Fraction bounded(Fraction fact, int variable, Signs signs) {
        Fraction root = root(fact, variable, signs);
        Algebra algebra = fact.algebra();
        Fraction u = algebra.variable(variable);
        double lower = signs.range(variable).lower();
        if (root == null || !Double.isFinite(lower) || !signs.neverNegative(root.minus(algebra.number(lower)))) {
            return null;
        }
        return signs.of(fact.derivative(variable)) > 0
                ? root.plus(u)
                : algebra.number(lower).plus(root.times(u)).over(u.plus(algebra.one()));
    }

    /** Null unless the polynomial is a line in the variable, with a slope of certain sign. */
    private static @Nullable Fraction root(Fraction polynomial, int variable, Signs signs) {
        if (polynomial.degree(variable) != 1) {
            return null;
        }
        List<Fraction> line = polynomial.coefficients(variable);
        return signs.of(line.get(1)) == 0 ? null : line.get(0).over(line.get(1)).times(-1);
    }
}
