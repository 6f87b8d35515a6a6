package org.epifold.analysis.eradication;

import static org.epifold.analysis.eradication.Models.analyse;
import static org.epifold.analysis.eradication.Models.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Rates that cancel, flows that hide in a window, and branches that run off, each with a closed form. */
class FieldModelsTest {
    private static final String SIR = """
            parameter beta = 3
            parameter k = 40
            compartment S = 0.99
            infected compartment I = 0.01
            compartment R = 0
            control beta
            """;

    private static final String CLOSED = SIR + "infection S -> I : beta * S * I\n";

    /** Each force of infection is concave and has the slope beta at 0, so the critical value is the threshold. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 - exp(-beta * I)",
                "log(1 + beta * I)",
                "1 - (1 + beta * I / k)^-k",
                "1 - (k / (k + beta * I))^k",
                "k * log((k + beta * I) / k)",
                "1 - (1 - I / 10)^(10 * beta)",
                "1 - 1 / (1 + beta * I)",
                "sqrt(k^2 + 2 * k * beta * I) - k",
                "4 / (1 + exp(-beta * I)) - 2",
                "(1 / (1 + exp(-1 - beta * I)) - 1 / (1 + exp(-1))) * (1 + exp(1))^2 / exp(1)",
                "min(2, k - k * exp(-beta * I / k))"
            })
    void incidenceThatCancelsNearZero(String force) {
        for (String flows : List.of(
                "flow -> S : 0.01\ninfection S -> I : S * (F)\nflow I -> R : 0.1 * I\nflow S -> : 0.01 * S\n"
                        + "flow I -> : 0.01 * I\nflow R -> : 0.01 * R",
                "S' = 0.01 - S * (F) - 0.01 * S\nI' = S * (F) - 0.11 * I\nR' = 0.1 * I - 0.01 * R")) {
            EradicationResult result = analyse(SIR + flows.replace("F", force));
            assertEquals(List.of(), result.search().gaps());
            assertEquals(List.of(), result.folds());
            assertClose(0.11, result.eradication().critical(), flows);
        }
    }

    /** Treatment that levels off, as a flow and as a term. The fold is the least of (1.02 + T / I) / (1 - I). */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "flow -> S : 0.02; infection S -> I : beta * S * I; flow S -> : 0.02 * S\n"
                        + "flow I -> S : I + T; flow I -> : 0.02 * I",
                "S' = 0.02 - beta * S * I + I + T - 0.02 * S\nI' = beta * S * I - I - T - 0.02 * I"
            })
    void treatmentThatCancelsNearZero(String flows) {
        EradicationResult result = analyse(SIR + flows.replace("T", "0.05 * (1 - exp(-4 * I / 0.05))"));
        assertEquals(1, result.folds().size());
        assertClose(1.582601111867, result.eradication().critical(), flows);
    }

    /** At S = 1/3 the waning w - (c - R) balances the recovery I = 2/3 - R, so I = (w - c + 2/3) / 2. */
    @Test
    void immunityThatWanesOnlyInAWindow() {
        Random random = new Random(7);
        for (int k = 0; k < 12; k++) {
            double width = Math.pow(10, -k / 2.0 - 1);
            double centre = 2.0 / 3 - width * random.nextDouble(-0.9, 0.9);
            EradicationResult result =
                    analyse(CLOSED + "flow I -> R : I\nflow R -> S : max(0, " + width + " - abs(R - " + centre + "))");
            assertEquals(1, result.equilibria().size(), "width " + width);
            assertClose(
                    (width - centre + 2.0 / 3) / 2,
                    result.equilibria().get(0).state().get("I"),
                    width);
            assertClose(1, result.eradication().critical(), width);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "flow I -> R : I | true",
                "flow I -> R : min(2 * I, 0.1) | true",
                "flow I -> R : 1 - exp(-I) | true",
                "flow I -> R : I / (1 + S + I) | true",
                "flow I -> R : if(abs(I - 0.4321) < 1e-6, 0, I) | false",
                "flow I -> R : I * (I - 0.4321)^2 + 0.5 * I * S | false",
                "flow I -> R : I; flow R -> S : R * exp(-1e9 * (R - 0.66)^2) | false",
                "flow I -> R : I; flow R -> S : R * max(0, beta - 7) | false"
            })
    void noneExistsIsSaidOnlyWhereItIsProved(String flows, boolean proved) {
        String words = Models.words(analyse(CLOSED + flows));
        assertEquals(proved, words.contains("so none exists"), words);
    }

    /** With infections at the rate beta I^(1 + n), there is an equilibrium I = beta^(-1/n) for every beta. */
    @ParameterizedTest
    @ValueSource(doubles = {2, 1, 0.5, 0.25, 0.1})
    void aBranchThatRunsOffAsTheControlGoesToZeroHasNoCriticalValue(double n) {
        EradicationResult result = analyse("parameter beta = 0.4\ninfected compartment I = 1\ncontrol beta\n"
                + "infection -> I : beta * I^" + (1 + n) + "\nflow I -> : I");
        assertEquals("unreachable", result.eradication().reason());
        assertTrue(Models.words(result).contains("No positive value of beta"), Models.words(result));
    }

    /** The branch beta = 0.5 + 1 / (1 + (1 + I)^n) ends at 0.5, however slowly. */
    @ParameterizedTest
    @ValueSource(doubles = {2, 1, 0.75, 0.5, 0.1})
    void theLimitOfABranchThatRunsOffIsRightOrNotGiven(double n) {
        EradicationResult result = analyse("parameter beta = 1\ninfected compartment I = 1\ncontrol beta\n"
                + "infection -> I : beta * I\nflow I -> : (0.5 + 1 / (1 + (1 + I)^" + n + ")) * I");
        if (n >= 0.5) {
            assertClose(0.5, result.eradication().critical(), n);
        } else {
            assertEquals("unfinished", result.eradication().reason());
        }
    }

    /** The branch beta = 1 / log(e + I) has no floor, but comes down too slowly for that to be seen. */
    @Test
    void aControlThatNeverSettlesGivesNoFigure() {
        EradicationResult result = analyse("parameter beta = 0.5\ninfected compartment I = 1\ncontrol beta\n"
                + "infection -> I : beta * I * log(exp(1) + I)\nflow I -> : I");
        assertFalse(result.complete());
        assertTrue(Double.isNaN(result.eradication().critical()));
    }
}
