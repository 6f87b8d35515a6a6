package org.epifold.api;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.eradication.CompareResult;
import org.epifold.analysis.eradication.Outcome;
import org.epifold.analysis.eradication.ScanResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In this SIS model R0 = beta / gamma, and the critical beta is gamma. */
class ScenariosTest {
    private static final String SIS = """
        parameter beta = 6 in [0, 20]
        parameter days = 0.5
        parameter gamma = 1 / days
        compartment S = 0.9
        infected compartment I = 0.1
        infection S -> I : beta * S * I
        flow I -> S : gamma * I
        control beta
        """;
    private static final String TWO = SIS + """
        scenario masks "Masks" { beta = beta / 2 }
        scenario clinics {
          days = 0.25
          beta = 10 * days
        }
        """;

    @Test
    void eachScenarioStartsFromTheModelAsWritten() {
        CompareResult result = Epifold.parse(TWO).compare(Progress.NONE);
        assertEquals(
                List.of("baseline", "masks", "clinics"),
                List.copyOf(result.scenarios().keySet()));
        double[][] expected = {{3, 2}, {1.5, 2}, {1.25, 4}};
        int k = 0;
        for (Outcome outcome : result.scenarios().values()) {
            assertEquals(expected[k][0], outcome.r0(), 1e-9);
            assertEquals(expected[k++][1], outcome.eradication().critical(), 1e-9);
        }
    }

    @Test
    void aGivenValueWinsInEitherOrder() {
        Study study = Epifold.parse(TWO);
        assertEquals(2, study.withScenario("clinics").with("beta", 8).analyse().r0(), 1e-9);
        assertEquals(2, study.with("beta", 8).withScenario("clinics").analyse().r0(), 1e-9);
        assertThrows(AnalysisException.class, () -> study.withScenario("mask"));
    }

    @Test
    void aScenarioThatBreaksTheModelHasNoFigures() {
        CompareResult result =
                Epifold.parse(SIS + "scenario wild { beta = 30 }").compare(Progress.NONE);
        assertFalse(result.complete());
        assertEquals(
                List.of(false, true),
                result.scenarios().values().stream()
                        .map(one -> Double.isNaN(one.r0()))
                        .toList());
        assertEquals("out-of-range", result.diagnostics().get(0).code());
    }

    @Test
    void aLoopSetsElementsAndXmiKeepsThem() {
        Study study = Epifold.parse(SIS + "parameter c[1..2] = 3\nscenario half { for i in 1..2 { c[i] = c[i] / i } }");
        assertEquals(
                Map.of("c[1]", 3.0, "c[2]", 1.5),
                study.withScenario("half").scenario().settings());
        assertTrue(study.export("xmi", Options.NONE, Progress.NONE).matches("(?s).*<scenarios [^>]*name=\"half\".*"));
    }

    /** With one infected compartment, the R0 of a seasonal model is that of its mean rates. */
    @Test
    void aSeasonalModelIsCompared() {
        Study study = Epifold.parse(TWO.replace(": beta *", ": beta * (1 + 0.5 * cos(2 * pi * t)) *"));
        assertArrayEquals(
                new double[] {3, 1.5, 1.25},
                study.compare(Progress.NONE).scenarios().values().stream()
                        .mapToDouble(Outcome::r0)
                        .toArray(),
                1e-6);
    }

    @Test
    void aScanCoversTheGrid() {
        ScanResult scan = Epifold.parse(SIS)
                .scan(
                        List.of(new ScanResult.Axis("days", 0.1, 0.5, 5), new ScanResult.Axis("beta", 12, 18, 2)),
                        Progress.NONE);
        assertEquals(10, scan.rows().size());
        for (int k = 0; k < 10; k++) {
            double days = (k / 2 + 1) / 10.0;
            double beta = k % 2 == 0 ? 12 : 18;
            Outcome row = scan.rows().get(k);
            assertEquals(Map.of("days", days, "beta", beta), scan.values(row));
            assertEquals(1 / days, row.eradication().critical(), 1e-9);
            assertEquals(beta * days, row.eradication().effort(), 1e-9);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "days=1:2",
        "days=1:2:1",
        "days=1:2:2.5",
        "day=1:2:3",
        "days=1:2:999999",
        "'days=1:2:2,days=1:2:2'",
        "''"
    })
    void aWrongGridIsRefused(String vary) {
        AnalysisException refusal = assertThrows(
                AnalysisException.class,
                () -> Epifold.parse(SIS).run("scan", Options.NONE.with("vary", vary), Progress.NONE));
        assertEquals(AnalysisException.Kind.USAGE, refusal.kind());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        scenario a { S = 1 }                                   | a parameter is needed
        scenario a { beta = S }                                | cannot depend on the compartment S
        scenario a { beta = t }                                | cannot depend on time
        scenario a { beta = 1; beta = 2 }                      | already sets beta
        scenario a { betta = 1 }                               | Did you mean beta
        scenario a { flow S -> : S }                           | holds only new values
        scenario a {} scenario a {}                            | already given
        scenario baseline {}                                   | as it is written
        scenario { beta = 1 }                                  | Expected a name
        for i in 1..2 { scenario a {} }                        | Move this out
        parameter n = 2; let x[1..n] = 1; scenario a { n = 3 } | sets the size
        """)
    void aWrongScenarioIsOneError(String statement, String words) {
        List<String> errors = Epifold.parse(SIS + statement).diagnostics().stream()
                .filter(Diagnostic::isError)
                .map(Diagnostic::message)
                .toList();
        assertTrue(errors.size() == 1 && errors.get(0).contains(words), errors::toString);
    }

    @ParameterizedTest
    @CsvSource({"beta", "days", "gamma", "S", "I"})
    void theWordIsStillAName(String name) {
        Study study = Epifold.parse(TWO.replaceAll("\\b" + name + "\\b", "scenario"));
        assertEquals(1.25, study.withScenario("clinics").analyse().r0(), 1e-9);
    }
}
