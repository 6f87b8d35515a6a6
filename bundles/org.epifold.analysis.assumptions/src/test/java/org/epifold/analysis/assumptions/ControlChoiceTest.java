package org.epifold.analysis.assumptions;

import static org.epifold.analysis.assumptions.Checked.DEMOGRAPHY;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ControlChoiceTest {
    private static String control(String text) {
        return Checked.of(text).model().getControl().getName();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "K * S * (I + beta * I^2) / (1 + mu * I); K",
                "(1 - mu) * S * I * p / gamma; p",
                "S * (1 - exp(-p * I)); p",
                "on * x * beta * S * I; beta",
                "if(x == 0, beta, p) * S * I; p",
                "(x * p + (1 - x) * beta) * S * I; p",
                "gamma * p * S * I; p",
                "gamma * p * S * I * (1 + cos(t)); p",
                "(beta * I / 1000 + p * I) * S; p",
                "0.5 * S * I / (1 + p * I); gamma"
            })
    void theControlIsAPlainRateOfTransmissionThatMovesR0(String rate, String control) {
        Checked checked = Checked.of("parameter on = 1  parameter x = 1\n" + DEMOGRAPHY + "infection S -> I : " + rate);
        assertEquals(
                List.of(control),
                checked.has("inferred-control", control, "control " + control).data());
        assertEquals(control, checked.model().getControl().getName());
    }

    @ParameterizedTest
    @CsvSource({"lambda * S * I, lambda", "lambda * (1 - I) * I, lambda", "0.5 * S * I, b"})
    void theBirthRateOfVerticalTransmissionIsTheLastChoiceOfControl(String contact, String control) {
        assertEquals(control, control("""
                parameter b = 0.02  parameter lambda = 0.5  parameter q = 0.6
                compartment S = 0.9  infected compartment I = 0.1
                flow -> S : b * (1 - q * I)  flow S -> : b * S  flow I -> : b * I
                infection -> I : q * b * I
                infection -> I :\s""" + contact));
    }

    @Test
    void aShareIsNoControl() {
        assertEquals("c", control(DEMOGRAPHY + """
                parameter c = 2  infected compartment A  flow A -> R : gamma * A
                infection S -> I : p * c * S * I  infection S -> A : (1 - p) * c * S * I
                """));
    }

    @Test
    void spilloverIntoADeadEndIsNoControl() {
        assertEquals("p", control(DEMOGRAPHY + """
                compartment H = 1  infected compartment J  flow J -> H : J
                infection H -> J : beta * H * I  infection S -> I : p * S * I
                """));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "parameter c[i in G, j in G] = q / (i + j)  parameter q = 0.4; q",
                "parameter c[i in G, j in G] = q * w[i, j]  parameter w[G, G] = [[3, 2], [2, 5]]  parameter q = 1; q",
                "parameter c[G, G] = [[0.2, 0.1], [0.1, 5]]; c[2,2]"
            })
    void anElementIsTakenOnlyWhereNothingScalesItsMatrix(String matrix, String control) {
        assertEquals(control, control("index G = 1..2\n" + matrix + """

                compartment S[G] = 1  infected compartment I[G] = 0.1
                for i in G {
                  infection S[i] -> I[i] : S[i] * sum(j in G, c[i, j] * I[j])
                  flow I[i] -> S[i] : I[i]
                }
                """));
    }
}
