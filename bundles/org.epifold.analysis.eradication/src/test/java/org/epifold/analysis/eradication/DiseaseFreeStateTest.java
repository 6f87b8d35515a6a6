package org.epifold.analysis.eradication;

import static org.epifold.analysis.eradication.Models.analyse;
import static org.epifold.analysis.eradication.Models.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Scenario;
import org.epifold.language.ModelReader;
import org.junit.jupiter.api.Test;

class DiseaseFreeStateTest {
    @Test
    void closedPopulationReturnsTheRecoveredAndLeavesOutWhatAccumulates() {
        EradicationResult result = analyse("""
                parameter beta = 0.003
                compartment S = 600
                compartment V = 200
                infected compartment I = 50
                compartment R = 150
                compartment Cases = 0
                infection S -> I : beta * S * I
                infection V -> I : 0.1 * beta * V * I
                flow I -> R : I
                flow R -> S : 0.5 * R
                flow -> Cases : beta * S * I
                control beta
                """);
        assertEquals(
                Map.of("S", 750.0, "V", 250.0, "I", 0.0, "R", 0.0),
                result.diseaseFree().asMap());
        assertClose(0.003 * 775, result.r0(), "R0");
    }

    @Test
    void birthsThatBalanceTheDeathsOfManyGroupsConserveTheGrandTotal() {
        EradicationResult result = analyse("""
                parameter beta = 1.5
                index P = 1..40
                compartment S[P] = 0.99
                infected compartment I[P] = 0.01
                let N = sum(j in P, S[j] + I[j])
                for i in P {
                  flow -> S[i] : 0.02 * N / 40
                  infection S[i] -> I[i] : beta * S[i] * sum(j in P, I[j]) / N
                  flow I[i] -> S[i] : I[i]
                  flow S[i] -> : 0.02 * S[i]
                  flow I[i] -> : 0.02 * I[i]
                }
                control beta
                """);
        assertTrue(result.complete());
        assertClose(40 * (1 - 1.02 / 1.5), result.equilibria().get(0).infected(), "infected");
    }

    @Test
    void sizeOfAClosedPopulationAsTheControl() {
        Scenario scenario = ModelReader.scenario("""
                parameter N = 1000
                compartment S = N - 1
                infected compartment I = 1
                infection S -> I : 0.004 * S * I
                flow I -> S : I
                control N
                """);
        EradicationResult result = analyse(scenario);
        assertClose(250, result.eradication().critical(), "critical");
        assertClose(0.004, result.threshold().coefficients().get("b"), "b");
        assertClose(750, result.equilibria().get(0).infected(), "infected");
    }

    @Test
    void populationThatGrowsForEverIsAnErrorAndNoIterate() {
        Scenario scenario = ModelReader.scenario("""
                parameter beta = 2
                parameter births = 0.5
                compartment S = 1
                infected compartment I = 1
                flow -> S : 1 + births * S
                infection S -> I : beta * S * I
                flow S -> : S
                flow I -> : I
                """).with("births", 1.5);
        AnalysisException error = assertThrows(AnalysisException.class, () -> analyse(scenario));
        assertEquals("no-disease-free-state", error.diagnostic().code());
    }
}
