package org.epifold.analysis.dynamics.internal.numbers;

import static org.epifold.analysis.dynamics.internal.Models.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.dynamics.TypeNumber;
import org.epifold.analysis.dynamics.internal.Models;
import org.junit.jupiter.api.Test;

class TypeReproductionTest {
    /** Its next-generation matrix is [[a, b], [c, d]]. */
    private static final Scenario GROUPS = Models.of("""
    parameter a = 1
    parameter b = 1
    parameter c = 1
    parameter d = 0.5
    compartment S = 1
    compartment U = 1
    infected compartment E = 0
    infected compartment I = 0.01
    infected compartment J = 0
    flow -> S : 1
    flow S -> : S
    flow -> U : 1
    flow U -> : U
    infection S -> E : (a * I + b * J) * S
    infection U -> J : (c * I + d * J) * U
    flow E -> I : 3 * E
    flow I -> : I
    flow J -> : J
    """);

    private static TypeNumber type(Scenario scenario, String... names) {
        return TypeNumber.of(scenario, List.of(names), Progress.NONE);
    }

    @Test
    void twoGroupsMatchTheClosedForm() {
        SplittableRandom random = new SplittableRandom(1);
        for (int k = 0; k < 10; k++) {
            double[] m = random.doubles(4, 0.01, 0.99).toArray();
            Scenario scenario =
                    GROUPS.with("a", 3 * m[0]).with("b", m[1]).with("c", m[2]).with("d", m[3]);
            assertClose(3 * m[0] + m[1] * m[2] / (1 - m[3]), type(scenario, "E").value(), 1e-10);
        }
    }

    @Test
    void allTypesTogetherGiveR0() {
        assertClose(0.75 + Math.sqrt(17) / 4, type(GROUPS, "E", "J").value(), 1e-12);
    }

    @Test
    void aReservoirLeavesNoShare() {
        TypeNumber type = type(GROUPS.with("a", 2), "J");
        assertEquals(Double.POSITIVE_INFINITY, type.value());
        assertEquals(Double.NaN, type.share());
    }

    @Test
    void aDeadEndHasTheNumberZero() {
        assertEquals(0, type(GROUPS.with("a", 0).with("c", 0), "E").value());
    }

    @Test
    void aLaterStageIsRefused() {
        assertTrue(String.valueOf(assertThrows(AnalysisException.class, () -> type(GROUPS, "I"))
                        .getMessage())
                .contains("enter E and J"));
    }
}
