package org.epifold.numerics;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.epifold.numerics.linear.Lu;

/** Orthonormal bases of the left and the right null space of a nearly singular matrix, by inverse iteration. */
public record NullSpace(double[][] left, double[][] right) {
    private static final int ITERATIONS = 4;

    /** A matrix that is singular to the last bit is moved off by the least of these that will do. */
    private static final double[] SHIFTS = {0, 1e-15, 1e-12};

    /** The vectors are not finite if the iteration breaks down. */
    public static NullSpace of(double[][] matrix, int dimension) {
        int n = matrix.length;
        SplittableRandom random = new SplittableRandom(1);
        double[][] factors = new double[n][n];
        double[] rowSize = new double[n];
        for (int i = 0; i < n; i++) {
            rowSize[i] = Vectors.maxAbs(matrix[i]) > 0 ? Vectors.maxAbs(matrix[i]) : 1;
        }
        Lu lu = Lu.of(factors);
        for (double shift : SHIFTS) {
            for (int i = 0; i < n; i++) {
                for (int j = 0; j < n; j++) {
                    factors[i][j] = matrix[i][j] / rowSize[i] + (i == j ? shift * (1 + random.nextDouble()) : 0);
                }
            }
            if (lu.factor()) {
                break;
            }
        }
        double[][] left = new double[dimension][];
        double[][] right = new double[dimension][];
        Arrays.setAll(left, k -> random.doubles(n, -1, 1).toArray());
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            invert(left, lu::solve, right);
            invert(right, lu::solveTransposed, left);
        }
        for (double[] vector : left) {
            Arrays.setAll(vector, i -> vector[i] / rowSize[i]);
        }
        return new NullSpace(left, right);
    }

    private static void invert(double[][] vectors, Consumer<double[]> solver, double[][] into) {
        for (int k = 0; k < vectors.length; k++) {
            double[] vector = vectors[k].clone();
            solver.accept(vector);
            for (int pass = 0; pass < 2 * k; pass++) {
                double[] earlier = into[pass % k];
                double overlap = Vectors.dot(earlier, vector);
                Arrays.setAll(vector, i -> vector[i] - overlap * earlier[i]);
            }
            double length = Math.sqrt(Vectors.dot(vector, vector));
            Arrays.setAll(vector, i -> vector[i] / length);
            into[k] = vector;
        }
    }
}
