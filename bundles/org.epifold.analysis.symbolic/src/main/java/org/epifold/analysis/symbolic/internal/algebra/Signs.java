package org.epifold.analysis.symbolic.internal.algebra;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.epifold.analysis.Range;

/**
 * Certificates of sign. A variable in [l, h] is written (l + h u) / (1 + u), and one in [l, ∞) as l + u, with u > 0; a
 * polynomial whose coefficients then all have one sign has that sign inside the ranges, and by continuity never the
 * other on their ends.
 */
public final class Signs {
    private final Algebra algebra;
    private final Range[] ranges;
    private final Map<Factor, Integer> known = new HashMap<>();

    /** With every variable free to take any value. */
    public Signs(Algebra algebra) {
        this.algebra = algebra;
        ranges = new Range[algebra.variables()];
        Arrays.fill(ranges, new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
    }

    /** A copy, in which more can be assumed. */
    public Signs copy() {
        Signs copy = new Signs(algebra);
        System.arraycopy(ranges, 0, copy.ranges, 0, ranges.length);
        copy.known.putAll(known);
        return copy;
    }

    public Range range(int variable) {
        return ranges[variable];
    }

    public void confine(int variable, Range range) {
        ranges[variable] = range;
        known.keySet().removeIf(factor -> factor.variables.get(variable));
    }

    /** Takes something as positive. That is of use where it decides the sign of its one undecided factor. */
    public void assumePositive(Fraction fact) {
        Fraction open = undecided(fact);
        if (open.powers().size() == 1) {
            known.put(open.powers().keySet().iterator().next(), signum(open));
        }
    }

    /** 1 or -1 if that sign is certain wherever it is not zero; 0 if it is zero or there is no certificate. */
    public int of(Fraction fraction) {
        Fraction open = undecided(fraction);
        return open.isNumber() ? signum(open) : 0;
    }

    /** Whether it is certainly not negative. */
    public boolean neverNegative(Fraction fraction) {
        return fraction.isZero() || of(fraction) > 0;
    }

    /** A polynomial of the same sign: what is left without the factors of known sign and the even powers. */
    public Fraction undecided(Fraction fraction) {
        int sign = signum(fraction);
        Map<Factor, Integer> open = new HashMap<>();
        for (Map.Entry<Factor, Integer> power : fraction.powers().entrySet()) {
            if (power.getValue() % 2 != 0) {
                int own = known.computeIfAbsent(power.getKey(), this::certify);
                if (own == 0) {
                    open.put(power.getKey(), 1);
                } else {
                    sign *= own;
                }
            }
        }
        return new Fraction(algebra, algebra.one().times(sign).coefficient(), open);
    }

    /** The sign of the number in front; for a plain number, its sign. */
    public static int signum(Fraction fraction) {
        return fraction.coefficient().getNumerator().signum();
    }

    private int certify(Factor factor) {
        var polynomial = factor.polynomial;
        if (factor.variables.stream().allMatch(v -> ranges[v].lower() >= 0) && common(polynomial) != 0) {
            return common(polynomial);
        }
        if (changesSign(factor)) {
            return 0;
        }
        for (int v : factor.variables.stream().toArray()) {
            Range range = ranges[v];
            if (Double.isFinite(range.lower()) || Double.isFinite(range.upper())) {
                polynomial = stretch(polynomial, v, range);
            } else if (polynomial.collection().stream().anyMatch(term -> term.exponents[v] % 2 != 0)) {
                return 0;
            }
        }
        return common(polynomial);
    }

    /** A few points spare the exact work on most polynomials that have no certificate. */
    private boolean changesSign(Factor factor) {
        Fraction fraction = new Fraction(algebra, algebra.one().coefficient(), Map.of(factor, 1));
        SplittableRandom random = new SplittableRandom(1);
        double[] point = new double[ranges.length];
        Set<Boolean> seen = new HashSet<>();
        for (int trial = 0; trial < 24 && seen.size() < 2; trial++) {
            for (int v : factor.variables.stream().toArray()) {
                double u = Math.exp(random.nextDouble(-6, 6));
                double low = ranges[v].lower();
                double high = ranges[v].upper();
                point[v] = Double.isFinite(high) ? high - (Double.isFinite(low) ? (high - low) / (1 + u) : u) : low + u;
            }
            if (fraction.imbalance(point) > Tolerances.SOLVED) {
                seen.add(fraction.at(point) > 0);
            }
        }
        return seen.size() == 2;
    }

    /** Horner's rule for the substitution, times the positive power of its denominator that clears fractions. */
    private MultivariatePolynomial<BigInteger> stretch(
            MultivariatePolynomial<BigInteger> polynomial, int variable, Range range) {
        Fraction u = algebra.variable(variable);
        Fraction value;
        if (!Double.isFinite(range.upper())) {
            value = algebra.number(range.lower()).plus(u);
        } else if (!Double.isFinite(range.lower())) {
            value = algebra.number(range.upper()).minus(u);
        } else {
            Fraction top = algebra.number(range.lower()).plus(u.times(algebra.number(range.upper())));
            value = top.over(u.plus(algebra.one()));
        }
        var above = algebra.expand(value);
        var below = algebra.expand(value.denominator());
        var result = polynomial.createZero();
        var scale = polynomial.createOne();
        for (int k = polynomial.degree(variable); k >= 0; k--) {
            result =
                    algebra.multiply(result, above).add(algebra.multiply(polynomial.coefficientOf(variable, k), scale));
            scale = algebra.multiply(scale, below);
        }
        return result;
    }

    private static int common(MultivariatePolynomial<BigInteger> polynomial) {
        int sign = polynomial.lc().signum();
        return polynomial.stream().allMatch(coefficient -> coefficient.signum() == sign) ? sign : 0;
    }
}
