package org.epifold.numerics.ode;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.epifold.numerics.Integrator.Outcome;
import org.epifold.numerics.tape.Elementary;
import org.epifold.numerics.tape.ExpressionGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The integrator holds its accuracy against closed forms, within a bound on its steps. */
class IntegrationTest {
    private final ExpressionGraph graph = new ExpressionGraph(2, 0);

    private int linear(double a, double b) {
        return graph.linear(new int[] {0, 1}, new double[] {a, b});
    }

    private Outcome solve(double[] state, double until, double accuracy, int... rates) {
        return new Integration(graph.tape(rates), new double[3], accuracy, 1)
                .run(state, until, (end, solution) -> true);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 1e-9, 1e-12})
    void anOscillationTakesFewExplicitSteps(double accuracy) {
        double[] state = {1, 0};
        Outcome outcome = solve(state, 20, accuracy, linear(0, -1), linear(1, 0));
        assertArrayEquals(new double[] {Math.cos(20), Math.sin(20)}, state, 20 * accuracy);
        assertTrue(outcome.explicitSteps() < 300 && outcome.stiffSteps() == 0, outcome::toString);
    }

    @Test
    void aDeepTroughKeepsItsRelativeAccuracy() {
        double[] state = {1, 1};
        solve(state, 230, 1e-10, linear(-1, 0), linear(0, -0.001));
        assertEquals(1, state[0] / Math.exp(-230), 1e-7);
    }

    /** The fast variable follows the slow one: y = x k / (k - 1). */
    @ParameterizedTest
    @ValueSource(doubles = {1e4, 1e7, 1e10})
    void aStiffSystemTakesFewImplicitSteps(double k) {
        double[] state = {1, 0};
        Outcome outcome = solve(state, 10, 1e-9, linear(-1, 0), linear(k, -k));
        assertEquals(1, state[1] / (Math.exp(-10) * k / (k - 1)), 1e-7);
        assertTrue(
                outcome.stiffSteps() > 0 && outcome.explicitSteps() + outcome.stiffSteps() < 2000, outcome::toString);
    }

    /** y gains 1 per unit of time while x, which is the time, lies in a window of width 1e-6. */
    @Test
    void aShortWindowIsNotSteppedOver() {
        int window = graph.product(
                graph.positive(graph.subtract(0, graph.constant(37))),
                graph.positive(graph.subtract(graph.constant(37.000001), 0)));
        double[] state = new double[2];
        solve(state, 100, 1e-10, graph.constant(1), window);
        assertEquals(1e-6, state[1], 1e-12);
    }

    /** floor(x) - floor(x - w) is 1 for a time w after each whole number. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-2, 1e-4, 1e-6})
    void aTrainOfPulsesMadeOfFloorsIsNotSteppedOver(double width) {
        int train = graph.subtract(
                graph.apply(Elementary.FLOOR, 0),
                graph.apply(Elementary.FLOOR, graph.subtract(0, graph.constant(width))));
        double[] state = {0.5, 0};
        solve(state, 20, 1e-10, graph.constant(1), train);
        assertEquals(20, state[1] / width, 1e-6);
    }

    /** x' = x² from 1 has its pole at 1. */
    @Test
    void aPoleEndsTheSolution() {
        Outcome outcome = solve(new double[] {1, 0}, 2, 1e-10, graph.product(0, 0), graph.constant(0));
        assertEquals(Outcome.End.BLOWN_UP, outcome.end());
        assertEquals(1, outcome.time(), 1e-9);
    }
}
