package org.epifold.analysis.assumptions;

import static org.epifold.analysis.assumptions.Checked.DEMOGRAPHY;
import static org.epifold.analysis.assumptions.Checked.SIR;
import static org.epifold.analysis.assumptions.Checked.SOUND;
import static org.epifold.analysis.assumptions.Checked.VALUES;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.List;
import java.util.Map;
import org.epifold.analysis.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AssumptionsTest {
    private static final String LATENT = DEMOGRAPHY + "infected compartment E  flow E -> I : k * E\n";

    @Test
    void valueOutsideItsRange() {
        Checked.of(SOUND + "parameter q = 7 in [0, 5]").hasOnly("out-of-range", "q", "q is 7", "[0, 5]");
        Checked.of(SOUND + "parameter q = 1 in [2, 0]").hasOnly("out-of-range", "q", "empty");
        Checked.of(SOUND + "compartment V = -3").hasOnly("out-of-range", "-3", "start value of V is -3");
        Checked.of(SOUND, Map.of("gamma", -1.0)).hasOnly("out-of-range", "gamma", "set to -1");
    }

    @Test
    void valueThatIsNoNumberIsReportedWhereItArises() {
        Checked.of(SOUND + "parameter v = 2 * w  parameter w = 3 + 1 / (K - 1)")
                .hasOnly("not-a-number", "1 / (K - 1)", "w has no value", "divides by zero");
        Checked.of(SOUND + "flow S -> R : sqrt(p - K) * S").hasOnly("not-a-number", "sqrt(p - K)", "sqrt of -0.7");
        Checked.of(SOUND + "flow S -> R : S * I / R").hasOnly("not-a-number", "S * I / R", "at the start (R = 0)");
    }

    @Test
    void nothingToAnalyse() {
        Diagnostic none = Checked.of(SOUND.replace("infected ", "")).hasOnly("no-infected", "I", "such as I");
        assertEquals(List.of("I"), none.data());
        Checked.of(DEMOGRAPHY).hasOnly("no-infection", "I", "Nobody is ever infected");
    }

    @Test
    void negativeRate() {
        String slip = "flow I -> S : (mu - gamma) * I";
        Checked.of(SOUND + slip).hasOnly("negative-rate", slip, "I -> S is -0.019", "at the start (I = 0.1)");
        String hidden = "flow I -> S : (I - mu) * I";
        Checked.of(SOUND + hidden).hasOnly("negative-rate", hidden, "next to the disease-free state");
    }

    @Test
    void drainsEmpty() {
        String constant = "flow I -> R : gamma";
        Checked.of("time unit day\n" + SOUND + constant)
                .hasOnly("drains-empty", constant, "I -> R still removes 0.2 per day when I is 0");
        String rare = "flow R -> : if(I > 0.9, p, 0)";
        Checked.of(SOUND + rare).hasOnly("drains-empty", rare, "when R is 0");
    }

    @Test
    void faultsOfEquationsPointAtTheTerm() {
        String first = SIR + "S' = mu - beta * S * I - mu * S\n";
        Checked.of(first + "I' = new(beta * S * I) - k * I\nR' = -mu * R - gamma * I")
                .hasOnly("drains-empty", "gamma * I", "when R is 0", "sign");
        Checked.of(first + "I' = new(beta * S * I) - k * I + 1e-6\nR' = gamma * I - mu * R")
                .hasOnly("infection-without-infected", "1e-6", "when nobody is infected");
        Checked.of(first + "I' = new(beta * S * I) - (mu - p) * I\nR' = I * (mu - p) - mu * R")
                .hasOnly("negative-rate", "I * (mu - p)", "I -> R");
        Checked.of(first + "I' = new(beta * S * I) + R * I - k * I\nR' = gamma * I - I * R")
                .hasOnly("unmarked-infection", "R * I", "new(...)");
    }

    @Test
    void aForgottenMarkOnTheLatentIsOneFault() {
        String infection = "infection S -> E : beta * S * I";
        Diagnostic found = Checked.of(LATENT.replace("infected compartment E", "compartment E") + infection)
                .hasOnly("infection-into-uninfected", infection, "Mark E as infected");
        assertEquals(List.of("E"), found.data());
    }

    @Test
    void aReservoirIsNamedAsTheCarrier() {
        String infection = "infection S -> I : beta * S * B";
        Diagnostic found = Checked.of(DEMOGRAPHY + "compartment B  flow -> B : p * I  flow B -> : B\n" + infection)
                .hasOnly("infection-without-infected", infection, "If B can carry");
        assertEquals(List.of("B"), found.data());
    }

    @Test
    void noDiseaseFreeState() {
        Checked.of(SOUND + "flow -> S : gamma * S")
                .hasOnly("no-disease-free-state", "S", "grows for ever", "fractions");
        Checked.of(DEMOGRAPHY.replace("flow -> S : mu", "") + "infection S -> I : beta * S * I / (S + I + R)")
                .hasOnly("no-disease-free-state", "S", "no births");
    }

    @Test
    void unstableDiseaseFreeState() {
        // S' = S (S - 0.3) (1 - S) has the slope 0.3 * 0.7 at 0.3.
        String allee = VALUES + """
                compartment S = 0.9  infected compartment I = 0.1
                S' = S * (S - p) * (K - S) - beta * S * I
                I' = new(beta * S * I) - gamma * I
                """;
        Checked.of(allee + "disease-free S = 0.3").hasOnly("unstable-disease-free", "0.3", "S = 0.3", "0.21");
        Checked.of(allee).has("disease-free-not-unique", "S", "taken is S = 1", "another is S = 0.3");
    }

    @Test
    void theHintNamesACompartmentInWhichTheStatesDiffer() {
        // H rests at 1 in both states, and M at 1 or 0.
        Checked.of(VALUES + """
                compartment H = 0.9  compartment M = 0.5  infected compartment I = 0.1
                H' = mu - beta * H * M * I - mu * H
                M' = p * M * (1 - M / K)
                I' = new(beta * H * M * I) - gamma * I
                """).has("disease-free-not-unique", "M", "disease-free M = ...");
    }

    @Test
    void closedPopulationSaysWhichStateWasTaken() {
        Checked.of(SIR + "infection S -> I : beta * S * I  flow I -> R : gamma * I  flow R -> : 0 * R")
                .has("disease-free-not-unique", "S", "S = 1 and R = 0");
    }

    @Test
    void neverLeaves() {
        Checked.of(SOUND + "infected compartment C  flow I -> C : p * I").hasOnly("never-leaves", "C", "C would never");
    }

    @Test
    void notDifferentiable() {
        Map<String, String> reasons = Map.of(
                "S * sqrt(I)",
                "infinite",
                "S * I^0.99",
                "infinite",
                "S * min(I, E)",
                "proportions",
                "if(I > 0, S, 0)",
                "jumps");
        reasons.forEach((rate, reason) -> {
            String infection = "infection S -> E : " + rate;
            Checked.of(LATENT + infection).hasOnly("not-differentiable", infection, reason);
        });
        for (String start : List.of("I = 0.1", "I = 0")) {
            Checked.of(LATENT.replace("I = 0.1", start) + "infection S -> E : S * (I / (I + E))")
                    .hasOnly("not-differentiable", "(I / (I + E))", "I = 0 and E = 0", "divides by zero");
        }
    }

    @Test
    void timeIsNoFaultButTheOtherChecksGoOn() {
        String seasonal = "infection S -> I : beta * (1 + p * cos(t)) * S * I";
        Checked checked = Checked.of(DEMOGRAPHY + seasonal);
        assertEquals(
                Diagnostic.Severity.INFO,
                checked.has("time-dependent", seasonal, "depends on t").severity());
        String later = "flow -> I : if(t > 100, mu, 0)";
        Checked.of(SOUND + later).hasOnly("infection-without-infected", later);
    }

    @Test
    void unmarkedInfection() {
        String plain = "flow R -> I : p * R * I";
        Diagnostic found = Checked.of(SOUND + plain).hasOnly("unmarked-infection", plain, "R -> I", "R0");
        assertEquals(List.of("flow", found.range().toString()), found.data());
    }

    @Test
    void aFaultInALoopIsReportedOnceAtAnySize() {
        String fault = "flow I[i] -> : if(i == 1234, mu * S[i], 0)";
        Checked.of(VALUES + """
                index G = 1..1500
                compartment S[G] = 1  infected compartment I[G] = 0.1
                for i in G {
                  infection S[i] -> I[i] : beta * S[i] * I[i]
                  flow I[i] -> S[i] : 1 - exp(-I[i])
                """ + fault + "}").hasOnly("drains-empty", fault, "I[1234]");
        Checked.of(SOUND + "for i in 1..50 { flow I -> R : i }").hasOnly("drains-empty", "flow I -> R : i");
    }

    @Test
    void aCheckThatIsTooDearSaysSo() {
        Checked checked = Checked.of(VALUES + """
                index G = 1..400
                compartment S[G] = 1  infected compartment I = 0.1
                let N = sum(j in G, S[j])
                for i in G {
                  flow -> S[i] : mu
                  flow S[i] -> : mu * S[i] * N
                }
                infection S[1] -> I : beta * S[1] * I  flow I -> : gamma * I
                """);
        checked.has("not-checked", "", "400 uninfected compartments");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                DEMOGRAPHY + "infection S -> I : S * (I^1.5 + 1 - exp(-I) + I * sqrt(I))  flow I -> R : min(I, p)",
                SOUND + "infection R -> I : (1 - 0.9 - 0.1) * R * I  compartment V = 1 - 0.9 - 0.1",
                SOUND + "flow -> I : mu * p * I  flow I -> R : max(0, I - p)",
                SIR
                        + "flow -> S : gamma * S * (1 - (S + I + R) / K)  infection S -> I : S * I  flow I"
                        + " -> R : I  flow R -> S : R",
                SIR + "infection S -> I : beta * (K - I - R) * I  flow I -> R : gamma * I  flow R -> S : R",
                VALUES
                        + "compartment S = 0.9  infected compartment I = 0.1  infection S -> I : (K - S) * S"
                        + "  flow I -> S : I",
                SIR
                        + "let N = S + I + R\nS' = gamma * N * (1 - N / K) - beta * S * I - mu * S\nI' ="
                        + " beta * S * I - k * I\n"
                        + "R' = gamma * I - mu * R",
                SIR
                        + "S' = mu - p * mu - (mu + beta * I) * S\nI' = (beta * S - k) * I\nR' = p * mu +"
                        + " gamma * I - mu * R",
                SIR
                        + "S' = mu + p * (R - S) - S * I - mu * S\nI' = S * I - k * I\nR' = gamma * I - p *"
                        + " (R - S) - mu * R"
            })
    void soundModelsRaiseNoAlarm(String text) {
        assertEquals(List.of(), Checked.of(text).faults());
    }

    @Test
    void onlyAnErrorAboveTheAssumptionsWithholdsTheModel() {
        assertNull(Checked.of(SOUND + "parameter q = 7 in [0, 5]").reading().model());
        assertNotNull(Checked.of(SOUND.replace("infected ", "")).reading().model());
    }
}
