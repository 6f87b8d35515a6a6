package org.epifold.numerics.internal.ode;

/**
 * The error allowed in a step. It is relative to each variable however small that is, which is what keeps a positive
 * one positive. The only absolute parts are the underflow limit and the rounding error of the variable's own rate.
 */
final class Tolerance {
    private final double relative;
    private final double[] noise;

    Tolerance(double relative, int size) {
        this.relative = relative;
        noise = new double[size];
    }

    double relative() {
        return relative;
    }

    /** Takes the rounding errors from where the field was last linearised. */
    void measure(SwitchedField field) {
        field.noise(noise);
    }

    double absolute(int variable, double step) {
        return Integration.UNDERFLOW + step * noise[variable];
    }

    /** Whether a step has ended on a value that cannot be told from 0, and is not on its way up. */
    boolean vanishes(int variable, double before, double after, double step) {
        if (after < 0 && before >= 0) {
            return -after < 1e5 * Integration.UNDERFLOW + 10 * step * noise[variable];
        }
        return Math.abs(after) < Integration.UNDERFLOW && Math.abs(after) < Math.abs(before);
    }
}
