package org.epifold.analysis.dynamics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.State;
import org.epifold.analysis.dynamics.InferenceResult.Resampling;
import org.epifold.analysis.dynamics.internal.Models;
import org.junit.jupiter.api.Test;

/** The questions as a program asks them, without options, of a model with closed forms. */
class TypedQuestionsTest {
    private static final Scenario SIS = Models.of("""
            model SIS
            parameter beta = 3 in [0, 10]
            parameter gamma = 1
            compartment S = 0.9
            infected compartment I = 0.1
            infection S -> I : beta * S * I
            flow I -> S : gamma * I
            control beta
            """);

    @Test
    void theCourseIsLogistic() {
        TimeSeries course = TimeSeries.of(SIS, SIS.start(), new double[] {0.5, 2}, List.of("I"), Progress.NONE);
        double limit = 2.0 / 3;
        for (int k = 0; k < 2; k++) {
            assertEquals(
                    limit / (1 + (limit / 0.1 - 1) * Math.exp(-2 * course.times()[k])), course.series("I")[k], 1e-8);
        }
    }

    @Test
    void theEpisodeNumberIsR0TimesTheSusceptibles() {
        NumbersResult numbers = NumbersResult.of(SIS, SIS.start(), 0, Progress.NONE);
        assertEquals(2.7, numbers.episode(), 1e-12);
        assertEquals("S", numbers.mixed());
    }

    @Test
    void theSusceptiblesOfASurveyGiveR0() {
        Solution solution = InferenceResult.of(
                        SIS, Map.of("S", 0.2, "I", 0.8), List.of("beta"), Resampling.NONE, Progress.NONE)
                .solutions()
                .get(0);
        assertEquals(5, solution.parameters().getOrDefault("beta", 0.0), 1e-9);
        assertTrue(solution.misfit().isExact());
    }

    @Test
    void r0IsAQuotientOfTheTwoRates() {
        for (Influence influence : SensitivityResult.of(SIS, Progress.NONE).elasticities()) {
            assertEquals(influence.parameter().equals("beta") ? 1 : -1, influence.r0(), 1e-9);
        }
    }

    @Test
    void argumentsThatMakeNoSenseAreRefused() {
        for (double[] times : new double[][] {{}, {-1, 1}, {2, 1}, {Double.NaN}, {Double.POSITIVE_INFINITY}}) {
            assertThrows(
                    AnalysisException.class, () -> TimeSeries.of(SIS, SIS.start(), times, List.of("I"), Progress.NONE));
        }
        State reversed = new State(List.of("I", "S"), new double[] {0.1, 0.9});
        assertThrows(AnalysisException.class, () -> NumbersResult.of(SIS, reversed, 0, Progress.NONE));
        assertThrows(AnalysisException.class, () -> new Resampling(100, 0, 1));
    }
}
