package org.epifold.analysis.eradication;

import static org.epifold.analysis.eradication.Models.analyse;
import static org.epifold.analysis.eradication.Models.assertClose;
import static org.epifold.analysis.eradication.Models.example;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.epifold.analysis.Block;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Range;
import org.epifold.analysis.Scenario;
import org.epifold.language.ModelReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The sentences with which an answer begins say what the model's author needs first. */
class VerdictsTest {
    private static String verdict(EradicationResult result, int line) {
        return ((Block.Verdict) result.summary().get(line)).text();
    }

    /** R0 is beta / gamma, with gamma = 0.2. */
    @Test
    void aClosedEpidemicIsAnOutbreak() {
        EradicationResult result = analyse(example("sir"));
        assertEquals(
                "There is no endemic state. R0 is 2.5, so the infection can invade, in an outbreak that passes.",
                verdict(result, 0));
        assertEquals("To prevent an outbreak, lower beta from 0.5 to below 0.2 (by 60%).", verdict(result, 1));
        assertTrue(result.findings().stream()
                .anyMatch(finding -> finding instanceof Finding.Method && finding.evidence() == Evidence.CERTIFIED));
        assertEquals(
                "There is no endemic state. R0 is 0.5, so the infection cannot invade.",
                verdict(analyse(example("sir").with("beta", 0.1)), 0));
    }

    /** Immunity wanes at any other value of the control, and the infection is then endemic. */
    @Test
    void aModelThatIsClosedAtItsPresentValuesSaysSo() {
        EradicationResult result = analyse("""
                parameter omega = 0
                compartment S = 0.99  infected compartment I = 0.01  compartment R = 0
                infection S -> I : 2 * S * I  flow I -> R : I  flow R -> S : omega * R
                control omega
                """);
        assertTrue(
                verdict(result, 0).startsWith("There is no endemic state at the present values. R0 is 2, so"),
                verdict(result, 0));
        assertTrue(result.findings().stream()
                .noneMatch(finding -> finding instanceof Finding.Method && finding.evidence() == Evidence.CERTIFIED));
    }

    /** The strains have R0 = b1 and R0 = b2, and the control acts on the first alone. */
    @ParameterizedTest
    @CsvSource({"2, 4", "4, 2", "3, 3.5"})
    void aStrainThatTheControlDoesNotReachIsNamed(double b1, double b2) {
        Scenario scenario = ModelReader.scenario("""
                parameter b1 = 1  parameter b2 = 1  parameter other = 1 in [1, 1.1]
                compartment S = 1  infected compartment I1 = 0  infected compartment I2 = 0
                flow -> S : other  flow S -> : S  flow I1 -> : I1  flow I2 -> : I2
                infection S -> I1 : b1 * S * I1
                infection S -> I2 : b2 * S * I2
                control b1
                """).with("b1", b1).with("b2", b2);
        EradicationResult result = analyse(scenario);
        assertEquals(
                "No positive value of b1 eradicates the infection, because the strain I2 persists.",
                verdict(result, 1));
        assertTrue(result.notes()
                .get(0)
                .startsWith("R0 of the strain I2 is " + Numerals.format(b2) + ", and stays above 1"));
        // No strain is to blame where both persist.
        assertEquals(
                "No value of other down to 1 eradicates the infection.",
                verdict(analyse(scenario.withControl("other")), 1));
    }

    private static EradicationResult withShare(String parameter, String share, double mild) {
        return analyse(parameter + """

                compartment S = 1  infected compartment A = 0  infected compartment I = 0
                let force = 4 * I + %s * A
                flow -> S : 1  flow S -> : S  flow A -> : A  flow I -> : I
                infection S -> A : (%s) * force * S
                infection S -> I : (1 - (%s)) * force * S
                control p
                """.formatted(mild, share, share));
    }

    /** A share q of the cases is mild, so R0 = 4 (1 - q) + mild q. With mild = 2, that is 1 only at q = 1.5. */
    @ParameterizedTest
    @CsvSource({
        "0.4, p, 0, 1",
        "0, p, 0, 1",
        "1, p, 0, 1",
        "40, p / 100, 0, 100",
        "0.1, p + 0.3, 0, 0.7",
        "2.5, p - 2, 2, 3"
    })
    void aShareWithoutARangeEndsWhereAFlowTurnsNegative(double value, String share, double lower, double upper) {
        EradicationResult result = withShare("parameter p = " + value, share, 2);
        assertEquals(List.of(), result.search().gaps());
        assertEquals(
                new Range(lower, upper),
                new Range(result.search().lower(), result.search().upper()));
        assertEquals(
                "No value of p up to " + Numerals.format(upper) + " eradicates the infection.", verdict(result, 1));
        assertTrue(Models.words(result).contains("a flow into I is negative"));
    }

    @Test
    void aThresholdInsideTheImpliedRangeStands() {
        assertClose(
                3 / 3.5, withShare("parameter p = 0.4", "p", 0.5).eradication().critical(), "mild = 0.5");
    }

    @Test
    void aDeclaredRangeAndANetExchangeImplyNothing() {
        assertEquals(
                1.2, withShare("parameter p = 0.4 in [0, 1.2]", "p", 2).search().upper());
        EradicationResult result = analyse("""
                parameter back = 0.01
                compartment S = 1  compartment V = 0  infected compartment I = 0
                flow -> S : 1  flow S -> : S  flow V -> : V  flow I -> : I
                flow S -> V : 3 * S - back * V
                infection S -> I : 2 * S * I
                control back
                """);
        // Without infection S = (1 + back) / (4 + back), and R0 = 2 S.
        assertClose(2, result.eradication().critical(), "back");
    }
}
