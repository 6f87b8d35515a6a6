package org.epifold.analysis.eradication;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.language.ModelReader;
import org.junit.jupiter.api.Test;

class GrowingTest {
    private static Scenario sis(double beta, double births, double deaths) {
        return ModelReader.scenario("""
model Sis
parameter beta = %s
parameter b = %s
compartment S = 990
infected compartment I = 10
compartment Dead = 0
flow -> S : b * (S + I)
infection S -> I : beta * S * I / (S + I)
flow I -> S : 0.3 * I
flow I -> Dead : 0.1 * I
flow S -> : %3$s * S
flow I -> : %3$s * I
control beta
""".formatted(beta, births, deaths));
    }

    /** The infected fraction obeys i' = (beta - 0.4 - b) i - (beta - 0.1) i², whatever the natural deaths. */
    @Test
    void growingAndShrinkingPopulationsHaveBothThresholds() {
        SplittableRandom random = new SplittableRandom(17);
        for (int round = 0; round < 6; round++) {
            double beta = random.nextDouble(0.6, 2);
            double b = random.nextDouble(0.01, 0.1);
            double d = b * (round % 2 == 0 ? 0.5 : 1.5);
            Scenario scenario = sis(beta, b, d);
            ModelKind kind = ModelKind.of(scenario.model());
            assertEquals(
                    List.of("analysed-in-fractions"),
                    kind.check(scenario, Progress.NONE).stream()
                            .map(Diagnostic::code)
                            .toList());
            EradicationResult result = kind.analyse(scenario, Detail.REPORT, Progress.NONE);
            Growth growth = result.growth().orElseThrow();
            double fraction = (beta - 0.4 - b) / (beta - 0.1);
            assertEquals(0.4 + b, result.eradication().critical(), 1e-8);
            assertEquals(fraction, result.equilibria().get(0).infected(), 1e-8);
            assertEquals(b - d, growth.rate(), 1e-10);
            assertEquals(beta / (0.4 + d), growth.r0Numbers(), 1e-10);
            assertEquals(0.4 + d, growth.thresholdNumbers(), 1e-8);
            assertEquals(b - d - 0.1 * fraction, growth.endemicRates().get(0), 1e-8);
        }
    }

    @Test
    void aTotalThatIsKeptAsACompartmentIsNotCountedTwice() {
        Scenario scenario = ModelReader.scenario("""
model Kept
parameter beta = 1
compartment S = 990
infected compartment I = 10
compartment N = 1000
S' = 0.05 * N - beta * S * I / N - 0.02 * S + 0.3 * I
I' = beta * S * I / N - 0.42 * I
N' = 0.03 * N - 0.1 * I
""");
        EradicationResult result = ModelKind.of(scenario.model()).analyse(scenario, Detail.EFFORT, Progress.NONE);
        assertEquals(0.55 / 0.9, result.equilibria().get(0).infected(), 1e-8);
        assertEquals(0.03, result.growth().orElseThrow().rate(), 1e-10);
    }

    @Test
    void aPopulationOfConstantSizeKeepsItsNumbers() {
        Scenario scenario = sis(1, 0.02, 0.02);
        assertTrue(ModelKind.of(scenario.model()).hasEquilibriumEquations());
    }
}
