package org.epifold.numerics.linear;

import java.util.Arrays;
import org.epifold.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The spectral radius of V⁻¹F, for F not negative and V an M-matrix with F - V irreducible, by Noda's iteration (Noda
 * 1971): inverse iteration whose shift is the Collatz-Wielandt bound. It converges quadratically whatever the gap to
 * the next eigenvalue, to about 1e-14, and starts from the last vector.
 *
 * <p>Rows after the first {@code size} define extra unknowns, and belong to V alone.
 */
public final class PerronRoot {
    /** An entry this far below the largest has no say in whether the iteration has converged. */
    private static final double NEGLIGIBLE = 1e-40;

    /** A shift that has passed the root is accepted if its last step was below this share. */
    private static final double OVERSHOOT = 1e-9;

    /** V is taken as singular where solving with it magnifies rounding by this factor. */
    private static final double SINGULAR = 1e13;

    private static final double TOLERANCE = 1e-14;
    private static final double FLOOR = 1e-250;
    private static final int MOST_ITERATIONS = 300;

    /** A matrix without V gets so many steps of the power method first, which need no factors and mostly suffice. */
    private static final int POWER_STEPS = 24;

    private final int size;
    private final SparseMatrix gain;
    private final SparseMatrix loss;
    private final SparseMatrix shifted;
    private final double[] x;
    private final double[] y;
    private @Nullable Lu lu;
    private boolean warm;

    /**
     * A spectral radius and its eigenvector.
     *
     * @param radius NaN if the iteration does not converge
     * @param vector with 1 as its largest entry
     */
    public record Eigenpair(double radius, double[] vector) {}

    /** Both matrices have this pattern, with every diagonal entry in it. */
    public PerronRoot(int size, int[] start, int[] column) {
        int order = start.length - 1;
        this.size = size;
        gain = new SparseMatrix(order, start, column);
        loss = new SparseMatrix(order, start, column);
        shifted = new SparseMatrix(order, start, column);
        x = new double[order];
        y = new double[order];
    }

    /** Of a full matrix that is not negative. It may be reducible. */
    public static Eigenpair of(double[][] matrix) {
        int n = matrix.length;
        int[] start = new int[n + 1];
        int[] column = new int[n * n];
        Arrays.setAll(start, row -> row * n);
        Arrays.setAll(column, e -> e % n);
        PerronRoot root = new PerronRoot(n, start, column);
        for (int i = 0; i < n; i++) {
            System.arraycopy(matrix[i], 0, root.gain(), i * n, n);
            root.loss()[i * n + i] = 1;
        }
        Arrays.fill(root.x, 1);
        return new Eigenpair(root.iterate(POWER_STEPS), root.vector());
    }

    /** The entries of F, to be written. */
    public double[] gain() {
        return gain.values;
    }

    /** The entries of V, to be written. */
    public double[] loss() {
        return loss.values;
    }

    /** The radius; infinite if V is no regular M-matrix, and NaN if the iteration does not converge. */
    public double solve() {
        if (!lossIsRegular()) {
            return Double.POSITIVE_INFINITY;
        }
        if (!warm) {
            System.arraycopy(y, 0, x, 0, x.length);
        }
        return iterate(0);
    }

    private double iterate(int powerSteps) {
        warm = false;
        double factored = 0;
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            for (int i = 0; i < y.length; i++) {
                y[i] = gain.dot(i, x);
            }
            if (lu != null) {
                lu.solve(y);
            }
            int top = 0;
            for (int i = 1; i < size; i++) {
                top = Math.abs(y[i]) > Math.abs(y[top]) ? i : top;
            }
            double peak = y[top];
            if (peak == 0 || !Double.isFinite(peak)) {
                return peak == 0 ? 0 : Double.NaN;
            }
            double least = Double.POSITIVE_INFINITY;
            double most = 0;
            for (int i = 0; i < size; i++) {
                if (x[i] > FLOOR) {
                    least = Math.min(least, x[i] / Math.abs(y[i]));
                    most = Math.max(x[i], y[i] / peak) > NEGLIGIBLE ? Math.max(most, x[i] / Math.abs(y[i])) : most;
                }
            }
            // A negative solution means that rounding has carried the shift past the root.
            double shift = factored + (peak > 0 ? least : x[top] / peak);
            for (int i = 0; i < x.length; i++) {
                x[i] = i < size ? Math.max(y[i] / peak, FLOOR / 2) : y[i] / peak;
            }
            if (peak < 0 || most - least <= TOLERANCE * shift || least <= Math.ulp(shift) / 2) {
                warm = shift > 0 && (peak > 0 || least <= OVERSHOOT * shift);
                return warm ? 1 / shift : Double.NaN;
            }
            if (iteration >= powerSteps) {
                factored = shift;
                factor(shift);
            }
        }
        return Double.NaN;
    }

    /** The eigenvector of the last {@link #solve}, with 1 as its largest entry. */
    public double[] vector() {
        return Arrays.copyOf(x, size);
    }

    /** V is a regular M-matrix exactly when V y = 1 has a positive solution; it is left in y. */
    private boolean lossIsRegular() {
        boolean regular = factor(0);
        Arrays.fill(y, 0);
        Arrays.fill(y, 0, size, 1);
        factors().solve(y);
        double cancellation = Double.POSITIVE_INFINITY;
        for (int i = 0; i < size; i++) {
            regular &= y[i] > 0;
            cancellation = Math.min(cancellation, loss.absoluteDot(i, y));
        }
        return regular && (cancellation < SINGULAR || isFarFromSingular());
    }

    /** With rows of very different scale, the test is repeated with a right side of each row's own size. */
    private boolean isFarFromSingular() {
        double[] z = new double[y.length];
        for (int i = 0; i < size; i++) {
            z[i] = loss.absoluteDot(i, y);
        }
        factors().solve(z);
        return Vectors.scaledNorm(Arrays.copyOf(z, size), y) < SINGULAR;
    }

    private boolean factor(double shift) {
        for (int e = 0; e < shifted.values.length; e++) {
            shifted.values[e] = loss.values[e] - shift * gain.values[e];
        }
        return factors().factor();
    }

    private Lu factors() {
        if (lu == null) {
            lu = Lu.withoutPivoting(shifted);
        }
        return lu;
    }
}
