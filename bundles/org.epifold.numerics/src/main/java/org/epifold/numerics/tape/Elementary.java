package org.epifold.numerics.tape;

import org.apache.commons.math3.special.Gamma;

/** The functions of one argument, each with its first two derivatives. */
public enum Elementary {
    EXP,
    LOG,
    LOG10,
    SQRT,
    SIN,
    COS,
    TAN,
    ASIN,
    ACOS,
    ATAN,
    SINH,
    COSH,
    TANH,
    ASINH,
    ACOSH,
    ATANH,
    FLOOR,
    CEIL,
    FACTORIAL,
    /** 0 at 0, and 1 elsewhere. */
    NONZERO,
    /** exp(x) - 1. */
    EXPM1,
    /** log(1 + x). */
    LOG1P;

    private static final double LN_10 = Math.log(10);

    public double value(double x) {
        return switch (this) {
            case EXP -> Math.exp(x);
            case EXPM1 -> Math.expm1(x);
            case LOG1P -> Math.log1p(x);
            case LOG -> Math.log(x);
            case LOG10 -> Math.log10(x);
            case SQRT -> Math.sqrt(x);
            case SIN -> Math.sin(x);
            case COS -> Math.cos(x);
            case TAN -> Math.tan(x);
            case ASIN -> Math.asin(x);
            case ACOS -> Math.acos(x);
            case ATAN -> Math.atan(x);
            case SINH -> Math.sinh(x);
            case COSH -> Math.cosh(x);
            case TANH -> Math.tanh(x);
            case ASINH -> Math.copySign(asinh(Math.abs(x)), x);
            case ACOSH -> x < 1 ? Double.NaN : 2 * asinh(Math.sqrt((x - 1) / 2));
            case ATANH -> Math.copySign(Math.log1p(2 * Math.abs(x) / (1 - Math.abs(x))) / 2, x);
            case FLOOR -> Math.floor(x);
            case CEIL -> Math.ceil(x);
            case FACTORIAL -> factorial(x);
            case NONZERO -> Math.abs(Math.signum(x));
        };
    }

    /** The slope at x, where the value is y. */
    double first(double x, double y) {
        return switch (this) {
            case EXP -> y;
            case EXPM1 -> Math.exp(x);
            case LOG1P -> 1 / (1 + x);
            case LOG -> 1 / x;
            case LOG10 -> 1 / (x * LN_10);
            case SQRT -> 0.5 / y;
            case SIN -> Math.cos(x);
            case COS -> -Math.sin(x);
            case TAN -> 1 + y * y;
            case ASIN -> 1 / Math.sqrt((1 - x) * (1 + x));
            case ACOS -> -1 / Math.sqrt((1 - x) * (1 + x));
            case ATAN -> 1 / (1 + x * x);
            case SINH -> Math.cosh(x);
            case COSH -> Math.sinh(x);
            case TANH -> 1 / (Math.cosh(x) * Math.cosh(x));
            case ASINH -> 1 / Math.hypot(x, 1);
            case ACOSH -> 1 / Math.sqrt(x - 1) / Math.sqrt(x + 1);
            case ATANH -> 1 / ((1 - x) * (1 + x));
            case FACTORIAL -> x > -1 ? y * Gamma.digamma(x + 1) : Double.NaN;
            case FLOOR, CEIL, NONZERO -> 0;
        };
    }

    /** The second derivative at x, where the value is y and the slope is d. */
    double second(double x, double y, double d) {
        return switch (this) {
            case EXP, SINH, COSH -> y;
            case EXPM1 -> d;
            case LOG1P -> -d * d;
            case LOG, LOG10 -> -d / x;
            case SQRT -> -0.5 * d / x;
            case SIN, COS -> -y;
            case TAN -> 2 * y * d;
            case ASIN, ACOS -> x * d * d * d;
            case ATAN -> -2 * x * d * d;
            case TANH -> -2 * y * d;
            case ASINH, ACOSH -> -x * d * d * d;
            case ATANH -> 2 * x * d * d;
            case FACTORIAL -> x > -1 ? d * d / y + y * Gamma.trigamma(x + 1) : Double.NaN;
            case FLOOR, CEIL, NONZERO -> 0;
        };
    }

    /** For an x that is not negative, in a form that neither cancels nor overflows. */
    private static double asinh(double x) {
        return x > 1 ? Math.log(x) + Math.log1p(Math.hypot(1, 1 / x)) : Math.log1p(x + x * x / (1 + Math.hypot(1, x)));
    }

    /** By x! = x (x - 1)! down to where the gamma function is accurate and does not overflow on the way. */
    private static double factorial(double x) {
        if (!(x > -1 && x < 171)) {
            return x > 0 ? Double.POSITIVE_INFINITY : Double.NaN;
        }
        return x == 0 ? 1 : x >= 1 ? x * factorial(x - 1) : Gamma.gamma(x + 1);
    }
}
