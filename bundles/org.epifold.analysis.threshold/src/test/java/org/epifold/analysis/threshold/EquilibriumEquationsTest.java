package org.epifold.analysis.threshold;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.State;
import org.epifold.language.ModelReader;
import org.junit.jupiter.api.Test;

/** In a closed SIS model the endemic state is S = g / b and I = N - S. */
class EquilibriumEquationsTest {
    private final Scenario scenario = ModelReader.scenario("""
            model Sis
            parameter b = 0.5
            parameter g = 2
            parameter N = 10
            compartment S = N - 1
            infected compartment I = 1
            infection S -> I : b * S * I
            flow I -> S : g * I
            """);
    private final EquilibriumEquations equations = new EquilibriumEquations(
            scenario,
            new State(List.of("S", "I"), new double[] {4, 6}),
            Progress.NONE,
            scenario.parameter("b"),
            scenario.parameter("N"));
    private final double[] rates = new double[1];
    private final double[][] jacobian = new double[1][3];

    @Test
    void theConservedTotalLeavesOneUnknown() {
        assertEquals(1, equations.size());
        assertArrayEquals(new double[] {4, 6}, equations.state(equations.first()), 1e-14);
    }

    @Test
    void theJacobianGivesTheSlopesOfTheEquilibrium() {
        double[] z = equations.first();
        assertTrue(equations.linearise(z, rates, jacobian));
        assertEquals(0, rates[0], 1e-14);
        // S = g / b and I = N - g / b, so the unknown moves by g / b² per b, up or down.
        boolean isInfected = z[0] == 6;
        assertEquals(isInfected ? 8 : -8, -jacobian[0][1] / jacobian[0][0], 1e-13);
        assertEquals(isInfected ? 1 : 0, -jacobian[0][2] / jacobian[0][0], 1e-13);
    }

    @Test
    void aPointBeyondTheTotalHasNoRates() {
        assertFalse(equations.linearise(new double[] {11, 0.5, 10}, rates, jacobian));
    }
}
