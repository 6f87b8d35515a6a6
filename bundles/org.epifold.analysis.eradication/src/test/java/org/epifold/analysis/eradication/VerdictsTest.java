package org.epifold.analysis.eradication;

import static org.epifold.analysis.eradication.Models.analyse;
import static org.epifold.analysis.eradication.Models.example;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.epifold.analysis.Block;
import org.junit.jupiter.api.Test;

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
}
