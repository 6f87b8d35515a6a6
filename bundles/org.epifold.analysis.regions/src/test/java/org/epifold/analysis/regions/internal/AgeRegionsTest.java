package org.epifold.analysis.regions.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.regions.BifurcationCurve;
import org.epifold.analysis.regions.RegionsResult;
import org.epifold.analysis.regions.Vertex;
import org.epifold.language.ModelReader;
import org.junit.jupiter.api.Test;

class AgeRegionsTest {
    /** Without mortality and with a constant kernel, R0 is β times the mean time infected over a uniform age. */
    @Test
    void theThresholdOfConstantRatesIsTheOnlyCurve() {
        Scenario scenario = ModelReader.scenario("""
                parameter beta = 1 in [0, 2]  parameter gamma = 0.5 in [0.2, 1]
                age structure up to 10 {
                  births = 100  mortality(a) = 0  removal(tau, a) = gamma
                  transmission(a, b, tau) = beta  contacts(P) = 1
                }
                """);
        RegionsResult result = new RegionsAnalysis()
                .run(scenario, Options.NONE.with("x", "beta").with("y", "gamma"), Progress.NONE);
        assertTrue(result.complete());
        assertEquals(
                List.of(BifurcationCurve.Kind.THRESHOLD),
                result.curves().stream().map(BifurcationCurve::kind).toList());
        assertTrue(result.curves().get(0).points().size() >= 20);
        for (Vertex point : result.curves().get(0).points()) {
            double gamma = point.y();
            assertEquals(1, point.x() * (1 - (1 - Math.exp(-10 * gamma)) / (10 * gamma)) / gamma, 1e-6);
        }
    }
}
