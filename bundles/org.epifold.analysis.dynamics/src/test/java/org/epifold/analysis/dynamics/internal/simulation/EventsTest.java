package org.epifold.analysis.dynamics.internal.simulation;

import static org.epifold.analysis.dynamics.internal.Models.assertClose;
import static org.epifold.analysis.dynamics.internal.simulation.SimulationTest.last;
import static org.epifold.analysis.dynamics.internal.simulation.SimulationTest.simulate;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.epifold.analysis.dynamics.TimeSeries;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EventsTest {
    private static final String DECAY =
            "parameter k = 1\nparameter twice = 2 * k\ncompartment X = 1\nflow X -> : twice * X\n";

    @ParameterizedTest
    @CsvSource({"t >= 2, 3", "t == 2, 3", "t > 2, 1"})
    void changesAParameterAndThoseThatFollowIt(String condition, double atTwo) {
        TimeSeries course = simulate(DECAY + "when " + condition + " { k = 3 }", "--until 4 --points 5");
        assertArrayEquals(new double[] {1, 1, atTwo, 3, 3}, course.series("k"));
        assertClose(Math.exp(-4 - 12), last(course, "X"), 1e-8);
    }

    @ParameterizedTest
    @ValueSource(strings = {"X < 0.5", "X == 0.5"})
    void firesEachTimeAStateIsReached(String condition) {
        TimeSeries course = simulate(DECAY + "when " + condition + " { X = 1 }", "--until 10");
        assertClose(Math.exp(-2 * (10 % (Math.log(2) / 2))), last(course, "X"), 1e-8);
    }

    @Test
    void firesAtTheStartAndSetsOffOthers() {
        TimeSeries course = simulate(DECAY + "when X > 4 { k = 0 }\nwhen t >= 0 { X = 5 }", "--until 1 --points 2");
        assertArrayEquals(new double[] {5, 5}, course.series("X"));
    }

    @Test
    void computesAllValuesBeforeAssigningAny() {
        TimeSeries course = simulate(DECAY + "when t >= 0 { X = 7 * k; k = X - 1 }", "--until 1");
        assertEquals(7, last(course, "X"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"sin(2 * pi * t) > 0.9999", "t - floor(t) > 0.5 and t - floor(t) < 0.501"})
    void missesNoBriefPulseWhileNothingElseMoves(String condition) {
        assertEquals(
                300, last(simulate("compartment X\nX' = 0\nwhen " + condition + " { X = X + 1 }", "--until 300"), "X"));
    }

    @Test
    void integratesRatesThatJump() {
        assertClose(
                1,
                last(simulate("compartment X\nX' = if(t > 700 and t < 700.001, 1000, 0)", "--until 1000"), "X"),
                1e-8);
        assertClose(45, last(simulate("compartment X\nX' = floor(t)", "--until 10"), "X"), 1e-7);
    }

    @Test
    void slidesAlongAJumpAndLeavesIt() {
        TimeSeries course = simulate("compartment X = 2\nX' = t / 4 - if(X > 1, 2, 0)", "--until 10 --points 6");
        assertArrayEquals(new double[] {2, 1, 1, 1, 1, 1.5}, course.series("X"), 1e-8);
        assertEquals("sliding", course.diagnostics().get(0).code());
    }

    @Test
    void aCampaignAtAFixedPaceEmptiesACompartmentAndNoMore() {
        TimeSeries course = simulate(
                "compartment S = 1\ncompartment V\nflow -> S : 0.1\nflow S -> V : if(S > 0, 0.4, 0)", "--until 10");
        assertTrue(Arrays.stream(course.series("S")).allMatch(s -> s >= 0));
        assertEquals(0, last(course, "S"));
        assertClose(2, last(course, "V"), 1e-9);
    }

    @Test
    void anEventSeesAVariablePassZero() {
        TimeSeries course = simulate("compartment X = 1\nX' = -1\nwhen X < 0 { X = 1 }", "--until 5.25");
        assertClose(0.75, last(course, "X"), 1e-9);
    }

    @Test
    void stopsSoonWhereItWouldSlideAlongTwoJumps() {
        TimeSeries course = simulate(
                "compartment X = 2\ncompartment Y = 3\nX' = 1 - if(X > 1, 2, 0)\nY' = 1 - if(Y > 1, 2, 0)",
                "--until 10");
        assertFalse(course.complete());
        assertTrue(course.explicitSteps() + course.stiffSteps() < 50_000);
    }

    @Test
    void stopsEventsThatNeverEnd() {
        TimeSeries course = simulate(DECAY + "when t > 1 and X > 0 { X = -1 }\nwhen X < 0 { X = 1 }", "--until 2");
        assertFalse(course.complete());
        assertEquals(101, course.times().length);
    }
}
