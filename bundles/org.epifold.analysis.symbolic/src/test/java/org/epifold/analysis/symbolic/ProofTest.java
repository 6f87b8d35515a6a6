package org.epifold.analysis.symbolic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.symbolic.ProofResult.Status;
import org.epifold.language.ModelReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProofTest {
    private static ProofResult prove(Scenario scenario) {
        return ProofResult.of(scenario, 600, Progress.NONE);
    }

    @ParameterizedTest
    @CsvSource({
        "tuberculosis, eta_r=0 beta=4, proved",
        "risk-groups, theta=1 beta=0.9, proved",
        "dengue, delta_H=0 C=0.1, proved",
        "vector-host, beta_s=0.05, proved",
        "capacity, beta=0.004, proved",
        "sir, beta=2, proved",
        "chagas, alpha=0.3, undecided",
        "tuberculosis, beta=4, refuted",
        "reinfection, beta=2, refuted",
        "hysteresis, beta=0.8, refuted",
        "detached, beta=6, refuted"
    })
    void decides(String example, String settings, String status) {
        ProofResult result = prove(Examples.scenario(example, settings));
        assertEquals(status, result.data().get("status"));
        assertTrue(Examples.words(result).toLowerCase(Locale.ROOT).contains(status));
    }

    @Test
    void theConditionForTheVectorModelIsInabas() {
        ProofResult result = prove(Examples.scenario("chagas", "alpha=0.1"));
        double radius = Examples.evaluate(
                        Examples.text("chagas"),
                        Objects.requireNonNull(result.condition()).radius())
                .applyAsDouble(Map.of());
        // His R0, 0.45 at these values, over the bound of his eq. 2.7.
        assertEquals(0.45 / (0.02 / 0.32), radius * radius, 1e-12);
    }

    @Test
    void theWeightsCanBeCheckedByHand() {
        Certificate proof = Objects.requireNonNull(
                prove(Examples.scenario("chagas", "alpha=0.1")).certificate());
        double host = Double.parseDouble(Objects.requireNonNull(proof.weights().get("I")));
        double vector =
                Double.parseDouble(Objects.requireNonNull(proof.weights().get("V")));
        // S / T is at most 1, and M / T at most (b2 / mu2) (mu1 + gamma) / b1.
        assertTrue(-0.32 * host + 0.5 * 80 * 0.032 * vector < 0);
        assertTrue(0.1 * host - 0.5 * vector < 0);
    }

    @Test
    void theEdgeIsFoundExactly() {
        // The bound is sharp at alpha = 1/8.
        assertEquals(
                Status.PROVED,
                prove(Examples.scenario("chagas", "alpha=0.124999999999999")).status());
        assertEquals(
                Status.UNDECIDED,
                prove(Examples.scenario("chagas", "alpha=0.125")).status());
    }

    @Test
    void aClosedPopulationIsProvedOnlyForItsSize() {
        ProofResult result = prove(Examples.scenario("detached", "beta=0.5"));
        assertEquals(
                List.of("S + I = 1"),
                Objects.requireNonNull(result.certificate()).startTotals());
    }

    @Test
    void aLogisticPopulationIsBoundedByItsCapacity() {
        Scenario scenario = ModelReader.scenario("""
                parameter beta = 0.0099
                parameter k = 2
                parameter survival = exp(-0.1 * k)
                compartment S = 20
                infected compartment I = 1
                S' = S * (1 - S / 100) - beta * S * I
                I' = new(survival * beta * exp(-k * I) * S * I) - I
                """);
        assertEquals(Status.PROVED, prove(scenario).status());
        assertEquals(Status.REFUTED, prove(scenario.with("beta", 0.013)).status());
    }

    @ParameterizedTest
    @CsvSource({"exp(-g * n), 0.36787944117144233", "sqrt(g), 0.31622776601683794", "g^0.25, 0.5623413251903491"})
    void aConstantThatIsNotRationalKeepsTheRossMacdonaldBoundSharp(String survival, double share) {
        String text = """
                parameter m = 0.05  parameter a = 0.3  parameter r = 0.01  parameter g = 0.1  parameter n = 10
                infected compartment x = 0.01
                infected compartment z = 0
                x' = m * a * z * (1 - x) - r * x
                z' = a * x * (%s - z) - g * z
                """.formatted(survival);
        double threshold = 0.01 * 0.1 / (0.3 * 0.3 * share);
        Scenario scenario = ModelReader.scenario(text);
        ProofResult below = prove(scenario.with("m", threshold * (1 - 1e-5)));
        assertEquals(Status.PROVED, below.status());
        double radius = Examples.evaluate(
                        text, Objects.requireNonNull(below.condition()).radius())
                .applyAsDouble(Map.of("m", threshold));
        assertEquals(1, radius, 1e-12);
        assertNotEquals(
                Status.PROVED,
                prove(scenario.with("m", threshold * (1 + 1e-13))).status());
    }

    @Test
    void theSlowestLossIsWrittenAsAMinimum() {
        String words = Examples.words(prove(ModelReader.scenario("""
                parameter beta = 0.1  parameter n = 0.01  parameter r = 0.2
                compartment S = 0.9
                infected compartment I = 0.1
                S' = n - beta * S * I - n * S
                I' = beta * S * I - r * I
                """)));
        assertTrue(words.contains("S + I <= n / min(n, r)"), words);
    }

    @Test
    void aProofSaysThatItIgnoresEvents() {
        Scenario scenario = ModelReader.scenario(Examples.text("sir") + "\nwhen t >= 3 { I = 10 }");
        assertTrue(Examples.words(prove(scenario)).contains("events are ignored"));
    }

    @Test
    void aModelTooLargeForAlgebraCanStillBeRefuted() {
        Scenario scenario = ModelReader.scenario(Examples.text("chain").replace("m = 10", "m = 120"));
        assertEquals(Status.REFUTED, prove(scenario).status());
        assertFalse(prove(scenario.with("beta", 0.1)).complete());
    }
}
