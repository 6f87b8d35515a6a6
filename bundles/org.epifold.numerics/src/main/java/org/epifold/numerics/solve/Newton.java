package org.epifold.numerics.solve;

import org.epifold.numerics.Vectors;

/** Newton's method that keeps the unknowns from turning negative. */
public final class Newton {
    /** A step that ends below 0 by less than this share of its start has ended on 0. */
    private static final double OVERSHOOT = 1e-6;

    /** A step this small, relative to the scales, ends the iteration. */
    public static final double TOLERANCE = 1e-11;

    /** Steps that stop shrinking below this size are taken for rounding error. */
    public static final double NOISE = 1e-8;

    private Newton() {}

    /** Improves x in place. False if it did not converge, and then x means nothing. */
    public static boolean solve(Equations equations, double[] x, int mostIterations) {
        double[] step = new double[x.length];
        double[] scale = new double[x.length];
        double previous = Double.POSITIVE_INFINITY;
        for (int iteration = 0; iteration < mostIterations; iteration++) {
            if (equations.isAstray(x) || !equations.linearise(x, step)) {
                return false;
            }
            equations.scales(x, scale);
            equations.factor(0, scale);
            equations.solve(step);
            double size = Vectors.scaledNorm(step, scale);
            if (!Double.isFinite(size)) {
                return false;
            }
            for (int i = 0; i < x.length; i++) {
                double next = x[i] - step[i];
                x[i] = next >= -OVERSHOOT * x[i] ? Math.max(next, 0) : x[i] / 10;
            }
            if (size < TOLERANCE || (size < NOISE && size > previous / 2)) {
                return !equations.isAstray(x);
            }
            previous = size;
        }
        return false;
    }
}
