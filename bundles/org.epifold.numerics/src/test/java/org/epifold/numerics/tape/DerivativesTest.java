package org.epifold.numerics.tape;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.junit.jupiter.api.Test;

/** Random expressions, differentiated here and by Commons Math. */
class DerivativesTest {
    private static final int VARIABLES = 4;

    private final Random random = new Random(1);
    private final List<Integer> nodes = new ArrayList<>();
    private final List<DerivativeStructure> expected = new ArrayList<>();

    private void add(int node, DerivativeStructure value) {
        if (Math.abs(value.getValue()) < 20) {
            nodes.add(node);
            expected.add(value);
        }
    }

    private void grow(ExpressionGraph graph) {
        int i = random.nextInt(nodes.size());
        int j = random.nextInt(nodes.size());
        int x = nodes.get(i);
        int y = nodes.get(j);
        DerivativeStructure a = expected.get(i);
        DerivativeStructure b = expected.get(j);
        int positive = graph.sum(graph.product(y, y), graph.constant(1));
        DerivativeStructure c = b.multiply(b).add(1);
        switch (random.nextInt(10)) {
            case 0 ->
                add(
                        graph.linear(new int[] {x, y}, new double[] {2, -0.5}),
                        a.multiply(2).subtract(b.multiply(0.5)));
            case 1 -> add(graph.product(x, y), a.multiply(b));
            case 2 -> add(graph.divide(x, positive), a.divide(c));
            case 3 -> add(graph.power(positive, x), c.pow(a));
            case 4 -> add(graph.apply(Elementary.EXP, x), a.exp());
            case 5 -> add(graph.apply(Elementary.LOG, positive), c.log());
            case 6 -> add(graph.apply(Elementary.SQRT, positive), c.sqrt());
            case 7 -> add(graph.apply(Elementary.SIN, x), a.sin());
            case 8 -> add(graph.apply(Elementary.TANH, x), a.tanh());
            default ->
                add(
                        graph.select(graph.positive(graph.subtract(x, graph.constant(0.777))), x, y),
                        a.getValue() > 0.777 ? a : b);
        }
    }

    @Test
    void firstAndSecondDerivativesAreExact() {
        for (int draw = 0; draw < 200; draw++) {
            nodes.clear();
            expected.clear();
            ExpressionGraph graph = new ExpressionGraph(VARIABLES, 0);
            double[] point = random.doubles(VARIABLES + 1).toArray();
            for (int i = 0; i < VARIABLES; i++) {
                add(i, new DerivativeStructure(VARIABLES, 2, i, point[i]));
            }
            while (nodes.size() < 16) {
                grow(graph);
            }
            Evaluator evaluator = new Evaluator(
                            graph.tape(nodes.stream().mapToInt(node -> node).toArray()), point)
                    .linearise();
            Jacobian jacobian = evaluator.jacobian();
            assertTrue(jacobian.update());
            int i = random.nextInt(VARIABLES);
            int j = random.nextInt(VARIABLES);
            double[] second = evaluator.second(unit(i), unit(j));
            for (int k = 0; k < nodes.size(); k++) {
                int[] orders = new int[VARIABLES];
                assertClose(expected.get(k).getValue(), evaluator.output(k));
                orders[i]++;
                assertClose(expected.get(k).getPartialDerivative(orders), jacobian.toDense()[k][i]);
                orders[j]++;
                assertClose(expected.get(k).getPartialDerivative(orders), second[k]);
            }
        }
    }

    @Test
    void sharedSumIsOneExtraUnknownAndStillSolvesThePlainJacobian() {
        int size = 200;
        ExpressionGraph graph = new ExpressionGraph(size, 0);
        int total = graph.sum(IntStream.range(0, size).toArray());
        int[] rates = IntStream.range(0, size).map(i -> graph.product(i, total)).toArray();
        double[] x = random.doubles(size + 1, 1, 2).toArray();
        Jacobian jacobian = new Jacobian(new Evaluator(graph.tape(rates), x).linearise());
        jacobian.update();
        assertEquals(1, jacobian.extras());
        // The rates are homogeneous of degree 2, so J x = 2 f by Euler's theorem.
        double sum = Arrays.stream(x, 0, size).sum();
        double[] right = Arrays.stream(x, 0, size).map(value -> 2 * value * sum).toArray();
        JacobianSolver solver = new JacobianSolver(jacobian);
        solver.factor(0, x);
        solver.solve(right);
        assertArrayEquals(Arrays.copyOf(x, size), right, 1e-12);
    }

    private static double[] unit(int index) {
        double[] unit = new double[VARIABLES];
        unit[index] = 1;
        return unit;
    }

    private static void assertClose(double expected, double actual) {
        assertEquals(expected, actual, 1e-10 * (1 + Math.abs(expected)));
    }
}
