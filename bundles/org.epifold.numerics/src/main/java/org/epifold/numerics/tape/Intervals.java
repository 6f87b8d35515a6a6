package org.epifold.numerics.tape;

import java.util.function.DoubleBinaryOperator;

/**
 * Interval arithmetic (Moore 1966) that rounds outwards. A result holds every value that the operation has where it is
 * defined, as in IEEE 1788. Results that are exact are not widened, so 1 - exp(-x) is positive where x is.
 */
final class Intervals implements Arithmetic<Interval> {
    static final Intervals ARITHMETIC = new Intervals(false);
    static final Intervals DECIMAL = new Intervals(true);

    /** Java promises its elementary functions within 2.5 units in the last place. */
    private static final int ULPS = 4;

    /** The remainder of a product or quotient below this size may underflow, and so does not show it to be exact. */
    private static final double TINY = 1e-290;

    private static final Interval ONE = Interval.of(1);

    private final boolean decimal;

    private Intervals(boolean decimal) {
        this.decimal = decimal;
    }

    @Override
    public Interval constant(double value) {
        return decimal ? Interval.decimal(value) : Interval.of(value);
    }

    @Override
    public Interval negate(Interval x) {
        return new Interval(-x.upper(), -x.lower(), /* lowerOpen= */ x.upperOpen(), /* upperOpen= */ x.lowerOpen());
    }

    @Override
    public Interval add(Interval x, Interval y) {
        return new Interval(
                sumRoundedDown(x.lower(), y.lower()),
                -sumRoundedDown(-x.upper(), -y.upper()),
                x.lowerOpen() || y.lowerOpen(),
                x.upperOpen() || y.upperOpen());
    }

    /** The rounding error is that of Knuth's two-sum. */
    private static double sumRoundedDown(double a, double b) {
        double sum = a + b;
        double share = sum - a;
        return (a - (sum - share)) + (b - share) >= 0 ? sum : Math.nextDown(sum);
    }

    @Override
    public Interval multiply(Interval x, Interval y) {
        if (x.isZero() || y.isZero()) {
            return Interval.ZERO;
        } else if (x.lower() > 0 && y.lower() > 0) {
            return new Interval(
                    productRoundedDown(x.lower(), y.lower()),
                    -productRoundedDown(-x.upper(), y.upper()),
                    x.lowerOpen() || y.lowerOpen(),
                    x.upperOpen() || y.upperOpen());
        }
        return overCorners(x, y, Intervals::productRoundedDown);
    }

    private static double productRoundedDown(double a, double b) {
        double product = a * b;
        if (a == 0 || b == 0) {
            return 0;
        }
        boolean low = Math.abs(product) > TINY && Math.fma(a, b, -product) >= 0;
        return low ? product : stepDown(product, a > 0 == b > 0);
    }

    @Override
    public Interval divide(Interval x, Interval y) {
        if (x.isZero()) {
            return x;
        } else if (y.isZero() || (y.lower() < 0 && y.upper() > 0)) {
            return Interval.ALL;
        }
        return y.upper() <= 0 ? divide(negate(x), negate(y)) : overCorners(x, y, Intervals::quotientRoundedDown);
    }

    /** The divisor is not negative. A corner with no value of its own lies between 0 and its neighbours. */
    private static double quotientRoundedDown(double a, double b) {
        double quotient = a / b;
        if (a == 0 || Double.isInfinite(b)) {
            return 0;
        }
        boolean low = Math.min(Math.abs(a), Math.abs(quotient)) > TINY && Math.fma(quotient, b, -a) <= 0;
        return low ? quotient : stepDown(quotient, a > 0);
    }

    private static double stepDown(double value, boolean positive) {
        return positive ? Math.max(0, Math.nextDown(value)) : Math.nextDown(value);
    }

    /** For a product or a quotient, which is odd in x and takes its extremes at the corners. */
    private static Interval overCorners(Interval x, Interval y, DoubleBinaryOperator roundedDown) {
        Interval[] corners = new Interval[4];
        for (int k = 0; k < corners.length; k++) {
            double a = k < 2 ? x.lower() : x.upper();
            double b = k % 2 == 0 ? y.lower() : y.upper();
            boolean taken = x.contains(a) ? a == 0 || y.contains(b) : b == 0 && y.contains(b);
            corners[k] =
                    new Interval(roundedDown.applyAsDouble(a, b), -roundedDown.applyAsDouble(-a, b), !taken, !taken);
        }
        return corners[0].hull(corners[1]).hull(corners[2]).hull(corners[3]);
    }

    @Override
    public Interval square(Interval x) {
        Interval size = magnitude(x);
        return multiply(size, size);
    }

    private Interval magnitude(Interval x) {
        return max(max(x, negate(x)), Interval.ZERO);
    }

    @Override
    public Interval power(Interval base, Interval exponent) {
        if (base.isZero()) {
            return exponent.isPositive() ? base : Interval.NOT_NEGATIVE;
        }
        Interval power = apply(Elementary.EXP, multiply(exponent, apply(Elementary.LOG, magnitude(base))));
        if (base.contains(0)) {
            power = power.hull(exponent.contains(0) ? Interval.of(0, 1) : Interval.ZERO);
        }
        boolean even = exponent.lower() == exponent.upper() && exponent.lower() % 2 == 0;
        return base.lower() >= 0 || even ? power : power.hull(negate(power));
    }

    @Override
    public Interval positive(Interval x) {
        return x.isPositive() ? ONE : x.upper() <= 0 ? Interval.ZERO : Interval.of(0, 1);
    }

    @Override
    public Interval select(Interval test, Interval then, Interval otherwise) {
        return test.isZero() ? otherwise : test.contains(0) ? then.hull(otherwise) : then;
    }

    @Override
    public Interval max(Interval x, Interval y) {
        Interval both = x.hull(y);
        double least = Math.max(x.lower(), y.lower());
        boolean open = (x.lower() == least && x.lowerOpen()) || (y.lower() == least && y.lowerOpen());
        return new Interval(least, both.upper(), open, both.upperOpen());
    }

    @Override
    public Interval apply(Elementary function, Interval x) {
        double far = Double.POSITIVE_INFINITY;
        return switch (function) {
            case EXP -> within(rising(function, x), 0, far, true);
            case LOG, LOG10, SQRT -> rising(function, within(x, 0, far));
            case EXPM1 -> within(rising(function, x), -1, far, true);
            case LOG1P -> rising(function, within(x, -1, far));
            case ASIN -> rising(function, within(x, -1, 1));
            case ATAN, SINH -> rising(function, x);
            case TANH -> within(rising(function, x), -1, 1, true);
            case COSH -> rising(function, magnitude(x));
            case FLOOR, CEIL -> Interval.of(function.value(x.lower()), function.value(x.upper()));
            case NONZERO -> select(x, ONE, Interval.ZERO);
            case SIN, COS -> within(wave(function, x), -1, 1);
            case ACOS, ACOSH -> Interval.NOT_NEGATIVE;
            case ASINH, ATANH -> multiply(x, Interval.POSITIVE);
            case TAN -> divide(apply(Elementary.SIN, x), apply(Elementary.COS, x));
            case FACTORIAL -> Interval.POSITIVE;
        };
    }

    private static Interval rising(Elementary function, Interval x) {
        return new Interval(
                at(function, x.lower()).lower(), at(function, x.upper()).upper(), x.lowerOpen(), x.upperOpen());
    }

    /** Sine and cosine have slopes of at most 1. */
    private Interval wave(Elementary function, Interval x) {
        double width = -sumRoundedDown(x.lower(), -x.upper());
        return add(at(function, x.lower()), Interval.of(-width, width));
    }

    private static Interval at(Elementary function, double x) {
        double value = function.value(x);
        boolean exact = Double.isInfinite(value) || (x == 0 && value == Math.rint(value)) || (x == 1 && value == 0);
        double error = exact ? 0 : ULPS * Math.ulp(value);
        return Interval.of(value - error, value + error);
    }

    private static Interval within(Interval x, double lower, double upper) {
        return within(x, lower, upper, false);
    }

    /** Cuts it to a domain or a range. Where nothing is left the operation has no value, and any answer holds. */
    private static Interval within(Interval x, double lower, double upper, boolean open) {
        return new Interval(
                Math.min(upper, Math.max(x.lower(), lower)),
                Math.max(lower, Math.min(x.upper(), upper)),
                x.lower() < lower ? open : x.lowerOpen() || (open && x.lower() == lower),
                x.upper() > upper ? open : x.upperOpen() || (open && x.upper() == upper));
    }
}
