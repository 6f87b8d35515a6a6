package org.epifold.numerics.linear;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.epifold.numerics.NullSpace;
import org.epifold.numerics.Spectrum;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinearAlgebraTest {
    private final Random random = new Random(2);

    @ParameterizedTest
    @ValueSource(ints = {1, 7, 49, 150})
    void factorsAgreeWithCommonsMath(int size) {
        int[] start = new int[size + 1];
        IntList columns = new IntList();
        for (int i = 0; i < size; i++) {
            IntStream.concat(IntStream.of((i + 3) % size), random.ints(3, 0, size))
                    .distinct()
                    .forEach(columns::add);
            start[i + 1] = columns.size();
        }
        SparseMatrix matrix = new SparseMatrix(size, start, columns.toArray());
        Lu lu = Lu.of(matrix);
        for (int draw = 0; draw < 5; draw++) {
            RealMatrix dense = MatrixUtils.createRealMatrix(size, size);
            for (int i = 0; i < size; i++) {
                for (int e = start[i]; e < start[i + 1]; e++) {
                    matrix.values()[e] = e == start[i] ? 1 + random.nextDouble() : random.nextGaussian();
                    dense.setEntry(i, matrix.column(e), matrix.values()[e]);
                }
            }
            assertTrue(lu.factor());
            assertEquals(Math.signum(new LUDecomposition(dense).getDeterminant()), lu.sign());
            double[] x = random.doubles(size).toArray();
            double[] right = dense.operate(x);
            lu.solve(right);
            assertArrayEquals(x, right, 1e-9);
            double[] left = dense.preMultiply(new ArrayRealVector(x)).toArray();
            lu.solveTransposed(left);
            assertArrayEquals(x, left, 1e-9);
        }
    }

    /** A matrix whose rows all sum to r has the radius r, whatever else its spectrum holds. */
    @Test
    void perronRootOfAFullMatrix() {
        Random draws = new Random(4);
        for (int n = 1; n < 30; n++) {
            double[] scale = draws.doubles(n, 0.01, 100).toArray();
            double[][] matrix = new double[n][n];
            for (int i = 0; i < n; i++) {
                double own = n % 2 == 0 ? draws.nextDouble() : 0;
                matrix[i][i] += 2.5 * own;
                matrix[i][(i + 1) % n] += 2.5 * (1 - own) * scale[i] / scale[(i + 1) % n];
            }
            assertEquals(2.5, PerronRoot.of(matrix).radius(), 1e-13);
        }
        assertEquals(
                3,
                PerronRoot.of(new double[][] {{0, 0, 0}, {7, 3, 0}, {1, 1, 2}}).radius(),
                1e-13);
    }

    @Test
    void nullVectorsOfASingularMatrix() {
        NullSpace kernel = NullSpace.of(new double[][] {{1, 2}, {3, 6}}, 1);
        assertEquals(-2, kernel.right()[0][0] / kernel.right()[0][1], 1e-14);
        assertEquals(-3, kernel.left()[0][0] / kernel.left()[0][1], 1e-14);
    }

    @Test
    void strongComponentsAreTheNodesThatReachEachOther() {
        List<int[]> groups = StrongComponents.of(new int[][] {{1}, {2}, {0, 3}, {4}, {3}, {}});
        assertEquals(
                Set.of("[0, 1, 2]", "[3, 4]", "[5]"),
                groups.stream().map(Arrays::toString).collect(Collectors.toSet()));
    }

    @Test
    void perronRootCopesWithATinyGap() {
        int size = 5000;
        int[] start = new int[size + 1];
        IntList columns = new IntList();
        for (int i = 0; i < size; i++) {
            IntStream.rangeClosed(Math.max(0, i - 1), Math.min(size - 1, i + 1)).forEach(columns::add);
            start[i + 1] = columns.size();
        }
        PerronRoot root = new PerronRoot(size, start, columns.toArray());
        for (int i = 0; i < size; i++) {
            for (int e = start[i]; e < start[i + 1]; e++) {
                root.gain()[e] = columns.get(e) == i ? 1 : 0.2;
                root.loss()[e] = columns.get(e) == i ? 2 : 0;
            }
        }
        assertEquals((1 + 0.4 * Math.cos(Math.PI / (size + 1))) / 2, root.solve(), 1e-13);
    }

    @Test
    void spectrumOfABadlyScaledCompanionMatrix() {
        // (z + 2)(z² - 2z + 5), with the unknowns in units a billion apart.
        Spectrum spectrum = Spectrum.of(new double[][] {{0, 1e9, 0}, {0, 0, 1e-9}, {-10, -1e9, 0}});
        assertEquals(2, spectrum.unstable());
        assertEquals(1, spectrum.abscissa(), 1e-12);
        assertEquals(2, spectrum.criticalFrequency(), 1e-12);
    }
}
