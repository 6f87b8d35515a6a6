package org.epifold.numerics.ode;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.epifold.numerics.Integrator.Outcome;
import org.epifold.numerics.tape.ExpressionGraph;
import org.junit.jupiter.api.Test;

/** The variational equations, against closed forms. */
class VariationalTest {
    private static final int X = 0;
    private static final int R = 2;

    private final ExpressionGraph graph = new ExpressionGraph(1, 1);

    private Outcome solve(int rate, double[] state, double r, double until) {
        return Integration.variational(graph.tape(rate), new double[] {0, 0, r}, 1e-11, X, R)
                .run(state, until, (end, solution) -> true);
    }

    /** x' = r x (1 - x) has the solution x = 1 / (1 + (1/x₀ - 1) exp(-r t)). */
    @Test
    void logisticGrowthByItsStartAndItsRate() {
        int rate = graph.product(R, X, graph.subtract(graph.constant(1), X));
        Random random = new Random(2);
        for (int draw = 0; draw < 20; draw++) {
            double start = random.nextDouble(0.001, 0.9);
            double r = random.nextDouble(-2, 2);
            double[] state = {start, 1, 0};
            assertEquals(Outcome.End.REACHED, solve(rate, state, r, 3).end());
            double x = 1 / (1 + (1 / start - 1) * Math.exp(-3 * r));
            assertArrayEquals(
                    new double[] {x, x * (1 - x) / (start * (1 - start)), 3 * x * (1 - x)}, state, 1e-9 * state[1]);
        }
    }

    /** x' = min(x, r) from 1 reaches r at log r, so x = r (1 + t - log r) afterwards. */
    @Test
    void aCornerIsPassedAndAJumpIsRefused() {
        int above = graph.positive(graph.subtract(X, R));
        double[] state = {1, 1, 0};
        assertEquals(
                Outcome.End.REACHED,
                solve(graph.select(above, R, X), state, 2, 3).end());
        assertArrayEquals(new double[] {2 * (4 - Math.log(2)), 2, 3 - Math.log(2)}, state, 1e-9);
        int jumping = graph.select(above, graph.constant(1), X);
        assertEquals(
                Outcome.End.JUMPED, solve(jumping, new double[] {1, 1, 0}, 2, 3).end());
    }
}
