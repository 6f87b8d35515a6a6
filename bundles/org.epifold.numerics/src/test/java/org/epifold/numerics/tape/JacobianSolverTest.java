package org.epifold.numerics.tape;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.epifold.numerics.Vectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Solves with the Jacobian of rates that all share one sum, densely and sparsely, and multiplies back. */
class JacobianSolverTest {
    @ParameterizedTest
    @ValueSource(ints = {3, 45, 400})
    void solutionsHaveResidualsOfRounding(int n) {
        Random random = new Random(n);
        ExpressionGraph graph = new ExpressionGraph(n, 0);
        int total = graph.sum(IntStream.range(0, n).toArray());
        int[] rates = new int[n];
        Arrays.setAll(
                rates,
                i -> graph.linear(
                        new int[] {graph.product(i, total), (i + 1) % n}, new double[] {-1, random.nextDouble()}));
        Evaluator field =
                new Evaluator(graph.tape(rates), random.doubles(n + 1, 0.5, 2).toArray()).linearise();
        field.jacobian().update();
        assertEquals(n > 40, field.jacobian().extras() > 0);
        double[] scale = random.doubles(n + 1, 0.5, 2).toArray();
        double[] right = random.doubles(n + 1, -1, 1).toArray();

        JacobianSolver solver = new JacobianSolver(field.jacobian());
        double[] x = Arrays.copyOf(right, n);
        solver.factor(0, scale);
        solver.solve(x);
        assertArrayEquals(Arrays.copyOf(right, n), field.along(x, new double[n]), 1e-12);

        BorderedSolver bordered = new BorderedSolver(solver);
        double[] column = random.doubles(n, -1, 1).toArray();
        double[] row = random.doubles(n + 1, -1, 1).toArray();
        double[] y = right.clone();
        bordered.factor(column, row, scale);
        bordered.solve(y);
        double[] product = field.along(Arrays.copyOf(y, n), new double[n + 1]);
        Arrays.setAll(product, i -> i < n ? product[i] + column[i] * y[n] : Vectors.dot(row, y));
        assertArrayEquals(right, product, 1e-11);
    }
}
