package org.epifold.analysis.age.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.dynamics.Influence;
import org.epifold.analysis.dynamics.SensitivityResult;
import org.epifold.language.ModelReader;
import org.junit.jupiter.api.Test;

class AgeSensitivityTest {
    /** Under mass action R0 is proportional to transmission and to the births, and the effort equals it. */
    @Test
    void followsTheScalingOfMassAction() {
        Scenario scenario = ModelReader.scenario("""
                parameter beta = 0.001 in [0, 1]
                parameter root = 5
                age structure up to 30 {
                  births = root^2
                  mortality(a) = 0.02
                  removal(tau, a) = 0.2
                  transmission(a, b, tau) = beta
                  contacts(P) = P
                }
                control beta
                """);
        List<Influence> ranked = SensitivityResult.of(scenario, Progress.NONE).elasticities();
        assertEquals(
                List.of("root", "beta"),
                ranked.stream().map(Influence::parameter).toList());
        for (int k = 0; k < 2; k++) {
            assertEquals(2 - k, ranked.get(k).r0(), 1e-6);
            assertEquals(2 - k, ranked.get(k).effort(), 1e-6);
        }
    }
}
