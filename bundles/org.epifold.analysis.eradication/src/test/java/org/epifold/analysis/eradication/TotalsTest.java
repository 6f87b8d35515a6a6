package org.epifold.analysis.eradication;

import static org.epifold.analysis.eradication.Models.analyse;
import static org.epifold.analysis.eradication.Models.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Progress;
import org.epifold.language.ModelReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Totals that are kept as compartments, against closed forms and against the same model with the total as a let. */
class TotalsTest {
    private static final String VALUES = """
            parameter L = 20  parameter beta = 0.5  parameter gamma = 0.1  parameter mu = 0.005  parameter delta = 0.05
            parameter w = 0.02  parameter q = 0.07  parameter K = 5000
            """;
    private static final String S = "compartment S = 2990\nS' = L - beta * S * I / N - mu * S\n";
    private static final String I = "infected compartment I = 10\nI' = beta * S * I / N - (gamma + mu + delta) * I\n";
    private static final String R = "compartment R = 0\nR' = gamma * I - mu * R\n";
    private static final String N = "compartment N = 3000\nN' = L - mu * N - delta * I\n";

    private static List<String> faults(String text) {
        return ModelReader.read(text, null, Map.of(), Progress.NONE).diagnostics().stream()
                .filter(found -> found.severity() != Diagnostic.Severity.INFO
                        && !found.code().equals("unused"))
                .map(Diagnostic::code)
                .toList();
    }

    private static EradicationResult sound(String text) {
        assertEquals(List.of(), faults(text), text);
        EradicationResult result = analyse(text);
        assertTrue(result.complete(), text);
        return result;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                S + I + R + N,
                N + R + I + S,
                S + I + N,
                I + R + N + "let S = N - I - R",
                S + I + R + "compartment N = 3000\nN' = L - mu * (S + I + R) - delta * I",
                S + I + R + "compartment N = 2990\nN' = L - mu * N - delta * I",
                S + I + R + "compartment N = 4000\nN' = L - mu * N - delta * I",
                S + I + R + "compartment N = 3000  flow -> N : L  flow N -> : mu * N + delta * I",
                S + I + N + "compartment D\nD' = delta * I",
                """
        compartment S = 2990  infected compartment I = 10  compartment N = 3000
        flow -> S : L  infection S -> I : beta * S * I / N  flow S -> : mu * S  flow I -> : (gamma + mu + delta) * I
        flow -> N : L  flow N -> : mu * N  flow N -> : delta * I
        """
            })
    void sirWithDiseaseDeaths(String equations) {
        EradicationResult result = sound(VALUES + equations);
        double r0 = 0.5 / 0.155;
        // From S = N / R0, L = mu S + 0.155 I and L = mu N + delta I.
        double infected = 20 * (r0 - 1) / (0.5 - 0.05);
        assertClose(r0, result.r0(), "R0");
        assertClose(4000, result.diseaseFree().get("N"), "N without infection");
        assertClose(0.155, result.eradication().critical(), "critical");
        assertEquals(1, result.equilibria().size());
        assertClose(infected, result.equilibria().get(0).infected(), "infected");
        assertClose(
                (20 - 0.05 * infected) / 0.005,
                result.equilibria().get(0).state().get("N"),
                "N");
        assertEquals(Stability.STABLE, result.equilibria().get(0).stability());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "compartment R = 200\nR' = gamma * I\nS' = -beta * S * I / N",
                "S' = -beta * S * I / N",
                "S' = -beta * S * I / N + w * (N - S - I)"
            })
    void closedPopulationWithDiseaseDeaths(String equations) {
        EradicationResult result = sound(VALUES + """
                compartment S = 790  infected compartment I = 10  compartment N = 1000
                I' = beta * S * I / N - (gamma + delta) * I
                N' = -delta * I
                """ + equations);
        assertClose(0.5 / 0.15, result.r0(), "R0");
        assertClose(1000, result.diseaseFree().get("S"), "S");
        assertClose(1000, result.diseaseFree().get("N"), "N");
        assertEquals(List.of(), result.equilibria());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "0; mu * N",
                "0; mu * (S + I + R)",
                "mu * N - mu * N; mu * N",
                "mu * N - mu * S - mu * I - mu * R; mu * N"
            })
    void constantTotal(String change, String births) {
        EradicationResult result = sound(VALUES + R + """
                compartment S = 990  infected compartment I = 10  compartment N = 1000
                S' = %s - beta * S * I / N - mu * S
                I' = beta * S * I / N - (gamma + mu) * I
                N' = %s
                """.formatted(births, change));
        assertClose(0.5 / 0.105, result.r0(), "R0");
        assertClose(
                1000 * 0.005 * (0.5 / 0.105 - 1) / 0.5,
                result.equilibria().get(0).infected(),
                "infected");
        assertEquals(Stability.STABLE, result.equilibria().get(0).stability());
    }

    @Test
    void aTotalThatMissesTheFirstCaseIsTakenAsWritten() {
        // N - S - I stays at -1, so S is 1001 without infection.
        EradicationResult result = sound(VALUES + """
                compartment S = 1000  infected compartment I = 1  compartment N = 1000
                S' = -beta * S * I / N + gamma * I
                I' = beta * S * I / N - (gamma + delta) * I
                N' = -delta * I
                """);
        assertClose(1.001 * 0.5 / 0.15, result.r0(), "R0");
    }

    @Test
    void eachOfManyGroupsHasItsTotal() {
        assertEquals(List.of(), faults(VALUES + """
                index G = 1..600
                compartment S[G] = 990  infected compartment I[G] = 10  compartment N[G] = 1000
                let force = beta * sum(j in G, I[j] / N[j]) / 600
                for i in G {
                  S[i]' = L - force * S[i] - mu * S[i]
                  I[i]' = force * S[i] - (gamma + mu + delta) * I[i]
                  N[i]' = L - mu * N[i] - delta * I[i]
                }
                """));
    }

    @Test
    void thoseWhoAreLeftOutDoNotCountAsLossesOfTheInfected() {
        EradicationResult result = sound(VALUES + R + N + """
                compartment V = 0  infected compartment I = 10
                V' = w * (N - V - I - R) - mu * V
                I' = beta * (N - V - I - R) * I / N - (gamma + mu + delta) * I
                """);
        assertClose(0.5 / 0.155 * 0.005 / 0.025, result.r0(), "R0");
    }

    /** Each model has lines "total NAME = START = SUM = RATE", which become a compartment or a let. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                // Away from N = S + I the endemic state is unstable, but no solution is ever there.
                """
        compartment S = 990  infected compartment I = 10
        S' = q * S * (1 - N / K) - beta * S * I / K
        I' = q * I * (1 - N / K) + new(beta * S * I / K) - gamma * I
        total N = 1000 = S + I = q * N * (1 - N / K) - gamma * I
        """,
                """
        total N = 3000 = S + I + R = L - mu * N - (delta + q) * I + w * Q
        compartment S = 2990  infected compartment I = 10  infected compartment Q  compartment R
        S' = L - beta * S * I / N - mu * S
        I' = beta * S * I / N - (gamma + mu + delta + q) * I
        Q' = q * I - (w + mu) * Q
        R' = gamma * I + w * Q - mu * R
        """,
                """
        total Y = 10 = I + J = beta * S * Y / K - mu * Y - gamma * J
        compartment S = 2990  infected compartment I = 10  infected compartment J
        S' = L - beta * S * Y / K - mu * S
        I' = beta * S * Y / K - (q + mu) * I
        J' = q * I - (gamma + mu) * J
        """,
                """
        compartment S = 2990  infected compartment I = 10  compartment U = 5000  infected compartment V
        S' = L - beta * S * V / N - mu * S + gamma * I
        I' = beta * S * V / N - (gamma + mu + delta) * I
        U' = q * M * (1 - M / K) + w * M - beta * U * I / N - w * U
        V' = beta * U * I / N - (w + delta) * V
        total N = 3000 = S + I = L - mu * N - delta * I
        total M = 5000 = U + V = q * M * (1 - M / K) - delta * V
        """,
                """
        compartment S1 = 990  infected compartment I1 = 10  compartment S2 = 1000  infected compartment I2
        S1' = L - beta * S1 * I1 / N1 - (mu + w) * S1 + q * S2 + gamma * I1
        I1' = beta * S1 * I1 / N1 - (gamma + mu + delta + w) * I1 + q * I2
        S2' = L - beta * S2 * I2 / N2 - (mu + q) * S2 + w * S1 + gamma * I2
        I2' = beta * S2 * I2 / N2 - (gamma + mu + delta + q) * I2 + w * I1
        total N1 = 1000 = S1 + I1 = L - (mu + w) * N1 + q * N2 - delta * I1
        total N2 = 1000 = S2 + I2 = L - (mu + q) * N2 + w * N1 - delta * I2
        total N = 2000 = S1 + I1 + S2 + I2 = 2 * L - mu * (N1 + N2) - delta * (I1 + I2)
        """,
                """
        index G = 1..18
        compartment S[G] = 990  infected compartment I[G] = 10  compartment R[G]
        let force = beta * sum(j in G, I[j] / N[j]) / 18
        for i in G {
          S[i]' = L * i - force * S[i] - mu * S[i]
          I[i]' = force * S[i] - (gamma + mu + delta) * I[i]
          R[i]' = gamma * I[i] - mu * R[i]
        }
        total N[i in G] = 1000 = S[i] + I[i] + R[i] = L * i - mu * S[i] - (mu + delta) * I[i] - mu * R[i]
        """
            })
    void aTotalAsAStateGivesWhatItDoesAsALet(String model) {
        String line = "total (\\w+)(\\[i in G])? = (.*) = (.*) = (.*)";
        Random random = new Random(7);
        for (int trial = 0; trial < 2; trial++) {
            String text = VALUES.replace("beta = 0.5", "beta = " + random.nextDouble(0.4, 0.9)) + model;
            EradicationResult expected = sound(text.replaceAll(line, "let $1$2 = $4"));
            EradicationResult actual = sound(text.replaceAll(
                    line,
                    model.contains("index")
                            ? "compartment $1$2 = $3\nfor i in G { $1[i]' = $5 }"
                            : "compartment $1 = $3\n$1' = $5"));
            assertClose(expected.r0(), actual.r0(), "R0");
            assertClose(expected.eradication().critical(), actual.eradication().critical(), "critical");
            assertClose(
                    expected.threshold().coefficients().get("a"),
                    actual.threshold().coefficients().get("a"),
                    "a");
            assertEquals(expected.equilibria().size(), actual.equilibria().size());
            assertClose(
                    expected.equilibria().get(0).infected(),
                    actual.equilibria().get(0).infected(),
                    "infected");
            assertEquals(
                    expected.equilibria().get(0).stability(),
                    actual.equilibria().get(0).stability());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                S + I + R + "compartment N = 3000\nN' = L - mu * N - 9 * delta * I",
                S + I + "compartment N = 3000\nN' = L - mu * N - 9 * delta * I",
                S + I + R + "compartment N = 3000\nN' = -mu * N - delta * I",
                S + I + N + "compartment R = 5000\nR' = -gamma * I - mu * R",
                S + I + R + N + "compartment B = 5000\nB' = L - mu * B - I",
                """
        compartment S = 90  infected compartment I = 10  compartment R = 900
        S' = -beta * S * I  I' = beta * S * I - gamma * I  R' = -gamma * I
        """
            })
    void aTrueDrainIsAnError(String equations) {
        assertTrue(faults(VALUES + equations).contains("drains-empty"), faults(VALUES + equations)::toString);
    }
}
