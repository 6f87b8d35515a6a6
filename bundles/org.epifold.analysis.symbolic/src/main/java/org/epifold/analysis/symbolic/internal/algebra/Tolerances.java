package org.epifold.analysis.symbolic.internal.algebra;

/**
 * How near two floating-point numbers must be, relative to their size. These guide the algebra and check its results;
 * no exact claim rests on one.
 */
public final class Tolerances {
    /** Two ways to compute a number of size 1, such as R0, in a few operations. */
    public static final double LAST_DIGITS = 1e-14;

    /** What is left of a sum of many terms that cancel. */
    public static final double CANCELLED = 1e-13;

    /** The value of a whole formula at exact arguments. */
    public static final double ROUNDING = 1e-12;

    /** A compartment that the solver of the disease-free state leaves empty, against its population. */
    public static final double EMPTY = 1e-11;

    /** A quantity that a solver has made to hold, such as R0 = 1, or the value of a long formula. */
    public static final double SOLVED = 1e-9;

    /** A formula against the numerical analysis, which may lose half of its digits to a bad condition. */
    public static final double AGREEMENT = 1e-7;

    /** The same where second derivatives, or the roots of a polynomial, come between. */
    public static final double DERIVED = 1e-6;

    private Tolerances() {}
}
