package org.epifold.numerics.tape;

import org.apache.commons.numbers.core.DD;

/**
 * Numbers that are the sum of two doubles (Dekker 1971). They hold 32 digits, and all 16 digits of x in 1 + x however
 * small x is. Where a result is not finite it may be NaN.
 */
final class DoubleDoubles implements Arithmetic<DD> {
    static final DoubleDoubles ARITHMETIC = new DoubleDoubles();

    private static final DD LN_2 = DD.ofSum(0.6931471805599453, 2.3190468138462996e-17);
    private static final double LARGEST_EXPONENT = 700;
    /** A term of a series is negligible below this share of the first. */
    private static final double NEGLIGIBLE = 1e-32;

    private DoubleDoubles() {}

    @Override
    public DD constant(double value) {
        return DD.of(value);
    }

    @Override
    public DD add(DD x, DD y) {
        return x.add(y);
    }

    @Override
    public DD multiply(DD x, DD y) {
        return x.multiply(y);
    }

    @Override
    public DD divide(DD x, DD y) {
        return x.divide(y);
    }

    @Override
    public DD power(DD base, DD exponent) {
        return base.hi() > 0
                ? exp(exponent.multiply(log(base)))
                : DD.of(Math.pow(base.doubleValue(), exponent.doubleValue()));
    }

    @Override
    public DD positive(DD x) {
        return x.hi() > 0 ? DD.ONE : DD.ZERO;
    }

    @Override
    public DD select(DD test, DD then, DD otherwise) {
        return test.isZero() ? otherwise : then;
    }

    @Override
    public DD apply(Elementary function, DD x) {
        return switch (function) {
            case EXP -> exp(x);
            case LOG -> log(x);
            case LOG10 -> log(x).divide(log(DD.of(10)));
            case SQRT -> x.sqrt();
            case COS ->
                Math.abs(x.hi()) < 1
                        ? DD.of(Math.sin(x.hi() / 2)).square().multiply(-2).add(1)
                        : toFirstOrder(function, x);
            case COSH -> DD.of(Math.sinh(x.hi() / 2)).square().multiply(2).add(1);
            case TANH -> Math.abs(x.hi()) > LARGEST_EXPONENT / 2 ? DD.of(Math.signum(x.hi())) : tanh(x);
            default -> toFirstOrder(function, x);
        };
    }

    private static DD toFirstOrder(Elementary function, DD x) {
        double value = function.value(x.hi());
        return DD.ofSum(value, x.lo() == 0 ? 0 : function.first(x.hi(), value) * x.lo());
    }

    private static DD tanh(DD x) {
        DD growth = exp(x.scalb(1));
        return growth.subtract(1).divide(growth.add(1));
    }

    /** Taylor's series, after the powers of 2 are taken out. */
    private static DD exp(DD x) {
        if (!(Math.abs(x.hi()) < LARGEST_EXPONENT)) {
            return DD.of(Math.exp(x.hi()));
        }
        int doublings = (int) Math.rint(x.hi() / LN_2.hi());
        DD rest = x.subtract(LN_2.multiply(doublings));
        DD sum = DD.ZERO;
        DD term = rest;
        for (int k = 2; Math.abs(term.hi()) > NEGLIGIBLE * Math.abs(rest.hi()); k++) {
            sum = sum.add(term);
            term = term.multiply(rest).divide(k);
        }
        return sum.add(1).scalb(doublings);
    }

    /** One step of Newton's method from the logarithm in double precision. */
    private static DD log(DD x) {
        DD rough = DD.of(Math.log(x.hi()) + x.lo() / x.hi());
        return rough.add(x.multiply(exp(rough.negate())).subtract(1));
    }
}
