package org.epifold.numerics.continuation;

import org.jspecify.annotations.Nullable;

/** The solutions of n equations in n + 1 unknowns. The last unknown is the parameter, in which folds are sought. */
public interface Curve {
    /** Evaluates the equations into the first n entries, and their Jacobian. False where they are not defined. */
    boolean linearise(double[] y, double[] residual);

    /** Factors the Jacobian at the last point, with one more row below it. */
    void factor(double[] lastRow, double[] scale);

    /** Solves with the last factors, in place. */
    void solve(double[] b);

    /**
     * For each unknown the size, above 0, against which a change of it is measured at y. |y| plus a floor makes the
     * steps logarithmic.
     */
    void scales(double[] y, double[] into);

    /** The sign of the determinant of the last factors, or 0 if crossings with other curves are not to be watched. */
    default int sign() {
        return 0;
    }

    /**
     * The point of the curve in the hyperplane through a rough guess, by Newton's method; null if none is found.
     *
     * @param normal of the hyperplane; the tangent has a positive product with it
     */
    default @Nullable CurvePoint find(double[] guess, double[] normal) {
        return new Corrector(this, guess.length).find(guess, normal);
    }

    /** The point at the guess's value of one unknown, with the tangent towards higher values of it. */
    default @Nullable CurvePoint findAt(double[] guess, int unknown) {
        double[] normal = new double[guess.length];
        normal[unknown] = 1;
        return find(guess, normal);
    }

    /** The point at the guess's value of the parameter. */
    default @Nullable CurvePoint findAtParameter(double[] guess) {
        return findAt(guess, guess.length - 1);
    }
}
