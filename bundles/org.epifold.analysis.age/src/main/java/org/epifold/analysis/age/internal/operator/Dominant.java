package org.epifold.analysis.age.internal.operator;

import java.util.Arrays;
import org.epifold.numerics.internal.linear.Vectors;

/**
 * The spectral radius of a matrix that is not negative, and its eigenvector. The matrix may be reducible, as it is
 * where some ages are never infected.
 *
 * @param radius NaN if the iteration does not settle
 * @param vector with 1 as its largest entry
 */
public record Dominant(double radius, double[] vector) {
    private static final int STEPS = 12;

    /** By the power method, on a matrix that is squared whenever that is slow. */
    public static Dominant of(double[][] matrix) {
        double[] x = new double[matrix.length];
        Arrays.fill(x, 1);
        double[][] power = matrix;
        for (int round = 0; round < 40; round++) {
            double radius = 0;
            for (int step = 0; step < STEPS; step++) {
                double[] image = times(matrix, x);
                radius = Vectors.maxAbs(image);
                double error = 0;
                for (int i = 0; i < x.length; i++) {
                    error = Math.max(error, Math.abs(image[i] - radius * x[i]));
                }
                if (!(error > 1e-14 * radius)) {
                    return new Dominant(radius, x);
                }
                double[] next = round == 0 ? image : times(power, x);
                double size = Vectors.maxAbs(next);
                Arrays.setAll(x, i -> next[i] / size);
            }
            // The shift keeps two groups that only infect each other from alternating for ever.
            power = squared(power, round == 0 ? radius : 0);
        }
        return new Dominant(Double.NaN, x);
    }

    private static double[] times(double[][] matrix, double[] x) {
        return Arrays.stream(matrix).mapToDouble(row -> Vectors.dot(x, row)).toArray();
    }

    private static double[][] squared(double[][] matrix, double shift) {
        int n = matrix.length;
        double size =
                shift + Arrays.stream(matrix).mapToDouble(Vectors::maxAbs).max().orElse(1);
        double[][] base = new double[n][n];
        double[][] square = new double[n][n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                base[i][j] = (matrix[i][j] + (i == j ? shift : 0)) / size;
            }
        }
        for (int i = 0; i < n; i++) {
            for (int k = 0; k < n; k++) {
                for (int j = 0; j < n; j++) {
                    square[i][j] += base[i][k] * base[k][j];
                }
            }
        }
        return square;
    }
}
