package org.epifold.analysis.dynamics.internal.chance;

import static org.epifold.analysis.dynamics.internal.Models.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.State;
import org.epifold.analysis.dynamics.ExtinctionResult;
import org.epifold.analysis.dynamics.internal.Models;
import org.junit.jupiter.api.Test;

class ExtinctionTest {
    private static ExtinctionResult extinction(Scenario scenario) {
        return ExtinctionResult.of(scenario, scenario.start(), 2000, 1, Progress.NONE);
    }

    @Test
    void theMeanTimeOfSisKeepsItsDigitsHoweverLongItIs() {
        for (int n : new int[] {20, 1000}) {
            Scenario scenario = Models.example("village").with("beta", 2);
            // From one case it is the sum over k of b(1)...b(k - 1) / (d(1)...d(k)), for birth rates b and death rates
            // d.
            double expected = 0;
            double product = 1;
            for (int k = 1; k <= n; k++) {
                expected += product / k;
                product *= 2.0 * (n - k) / n;
            }
            ExtinctionResult result = ExtinctionResult.of(
                    scenario, new State(List.of("S", "I"), new double[] {n - 1, 1}), 2, 1, Progress.NONE);
            assertClose(expected, result.meanTime(), 1e-11);
            assertClose(0.5, result.probability(), 1e-12);
        }
    }

    @Test
    void hostsAndVectorsHaveBartlettsChances() {
        ExtinctionResult result = extinction(Models.of("""
    compartment S = 8
    infected compartment I = 2
    compartment M = 9
    infected compartment V = 1
    infection S -> I : 3 * S * V / 10
    infection M -> V : 2 * M * I / 10
    flow I -> S : I
    flow V -> M : V
    """));
        // With 2 vectors for each host and 3 hosts for each vector, they are (3 + 1) / (3 (2 + 1)) and (2 + 1) / (2 (3
        // + 1)).
        assertClose(4 / 9.0 * 4 / 9.0 * 3 / 8.0, result.probability(), 1e-12);
    }

    @Test
    void samplingAgreesWithTheListOfStates() {
        Scenario sirs = Models.of("""
    compartment S = 17
    infected compartment I = 3
    compartment R = 0
    compartment N = 20
    S' = -2 * S * I / N + 0.5 * R
    I' = new(2 * S * I / N) - I - 0.1 * I
    R' = I - 0.5 * R
    N' = -0.1 * I
    """);
        double[] times = ExtinctionAnalysis.sample(
                new Population(sirs, sirs.start().toArray()), Runs.seeds(4000, 1), Progress.NONE);
        assertEquals(
                extinction(sirs).meanTime(),
                StatUtils.mean(times),
                4 * Math.sqrt(StatUtils.variance(times) / times.length));
    }

    @Test
    void anotherStartChangesTheDiseaseFreeStateOfAClosedPopulation() {
        Scenario massAction = Models.of("""
    compartment S = 19
    infected compartment I = 1
    infection S -> I : 0.1 * S * I
    flow I -> S : I
    """);
        State larger = new State(List.of("S", "I"), new double[] {39, 1});
        assertClose(
                0.25,
                ExtinctionResult.of(massAction, larger, 2, 1, Progress.NONE).probability(),
                1e-12);
    }

    @Test
    void aModelInFractionsIsAskedForItsSize() {
        assertEquals(
                "needs-population",
                assertThrows(AnalysisException.class, () -> extinction(Models.example("reinfection")))
                        .diagnostic()
                        .code());
    }
}
