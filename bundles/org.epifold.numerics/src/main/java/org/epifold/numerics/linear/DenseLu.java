package org.epifold.numerics.linear;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Gaussian elimination that picks the largest entry of each row as its pivot, so that the scale of a row does not
 * matter. Unlike that of Commons Math it has no absolute threshold, solves with the transpose, and reuses its storage.
 */
final class DenseLu implements Lu {
    private final @Nullable SparseMatrix source;
    private final double[][] a;
    private final int[] swap;
    private int sign;

    DenseLu(SparseMatrix source) {
        this.source = source;
        a = new double[source.rows()][source.rows()];
        swap = new int[a.length];
    }

    DenseLu(double[][] a) {
        source = null;
        this.a = a;
        swap = new int[a.length];
    }

    @Override
    public boolean factor() {
        int n = a.length;
        if (source != null) {
            for (int i = 0; i < n; i++) {
                Arrays.fill(a[i], 0);
                for (int e = source.start[i]; e < source.start[i + 1]; e++) {
                    a[i][source.column[e]] = source.values[e];
                }
            }
        }
        boolean regular = true;
        sign = 1;
        for (int k = 0; k < n; k++) {
            double[] row = a[k];
            pivot(k);
            if (row[k] == 0) {
                row[k] = LEAST_PIVOT;
                regular = false;
            }
            sign = row[k] < 0 ? -sign : sign;
            for (int i = k + 1; i < n; i++) {
                double[] other = a[i];
                if (other[k] != 0) {
                    double factor = other[k] / row[k];
                    other[k] = factor;
                    for (int j = k + 1; j < n; j++) {
                        other[j] -= factor * row[j];
                    }
                }
            }
        }
        return regular;
    }

    private void pivot(int k) {
        double[] row = a[k];
        int best = k;
        for (int j = k + 1; j < row.length; j++) {
            if (Math.abs(row[j]) > Math.abs(row[best])) {
                best = j;
            }
        }
        swap[k] = best;
        if (best != k) {
            sign = -sign;
            for (double[] each : a) {
                exchange(each, k, best);
            }
        }
    }

    @Override
    public void solve(double[] b) {
        int n = a.length;
        for (int i = 1; i < n; i++) {
            double[] row = a[i];
            double sum = b[i];
            for (int j = 0; j < i; j++) {
                sum -= row[j] * b[j];
            }
            b[i] = sum;
        }
        for (int i = n - 1; i >= 0; i--) {
            double[] row = a[i];
            double sum = b[i];
            for (int j = i + 1; j < n; j++) {
                sum -= row[j] * b[j];
            }
            b[i] = sum / row[i];
        }
        for (int k = n - 1; k >= 0; k--) {
            exchange(b, k, swap[k]);
        }
    }

    @Override
    public void solveTransposed(double[] b) {
        int n = a.length;
        for (int k = 0; k < n; k++) {
            exchange(b, k, swap[k]);
        }
        for (int i = 0; i < n; i++) {
            b[i] /= a[i][i];
            for (int j = i + 1; j < n; j++) {
                b[j] -= a[i][j] * b[i];
            }
        }
        for (int i = n - 1; i > 0; i--) {
            for (int j = 0; j < i; j++) {
                b[j] -= a[i][j] * b[i];
            }
        }
    }

    @Override
    public int sign() {
        return sign;
    }

    private static void exchange(double[] x, int i, int j) {
        double kept = x[i];
        x[i] = x[j];
        x[j] = kept;
    }
}
