package org.epifold.numerics.solve;

/** A square system f(x) = 0 in unknowns that are not negative, which is also the right side of x' = f(x). */
public interface Equations {
    /** Evaluates f and its Jacobian. False where they are not defined. */
    boolean linearise(double[] x, double[] residual);

    /** Factors J - shift I at the last point. An equation that is a constraint takes no shift. */
    void factor(double shift, double[] scale);

    /** Solves with the last factors, in place. */
    void solve(double[] b);

    /** For each unknown the size, above 0, against which a change of it is measured at x. */
    void scales(double[] x, double[] into);

    /** Whether x is so far from any wanted solution that a solver should give up. */
    default boolean isAstray(double[] x) {
        return false;
    }
}
