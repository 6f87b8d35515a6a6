package org.epifold.analysis.age.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Progress;
import org.epifold.language.ModelReader;
import org.junit.jupiter.api.Test;

class AgeChecksTest {
    @Test
    void eachFaultIsReportedAtItsEntry() {
        String age = """
                parameter beta = 1
                age structure up to 50 {
                  births = 100
                  mortality(a) = 0.02
                  removal(tau, a) = 0.2
                  transmission(a, b, tau) = beta * (b - tau)
                  contacts(P) = 2
                }
                """;
        assertEquals(List.of(), faults(age));
        assertEquals("beta", ModelReader.scenario(age).control().orElseThrow().getName());
        hasOnly(age.replace("0.02", "0.02 - a / 1000"), "negative-rate", "0.02 - a / 1000", "at a = 20.06");
        hasOnly(age.replace("b - tau", "a - b"), "negative-rate", "beta * (a - b)", "transmission is -");
        hasOnly(age.replace("= 0.2", "= sqrt(10 - tau)"), "not-a-number", "sqrt(10 - tau)", "removal");
        hasOnly(age.replace("(b - tau)", "(a > 60)"), "no-infection", "beta * (a > 60)", "transmission is 0");
        hasOnly(age.replace("100", "0"), "out-of-range", "0", "births is 0");
        assertEquals(List.of(), faults(age.replace("(b - tau)", "(a > 20 and a < 20.5)")));
    }

    private static List<Diagnostic> faults(String text) {
        return ModelReader.read(text, null, Map.of(), Progress.NONE).diagnostics().stream()
                .filter(found -> found.severity() != Diagnostic.Severity.INFO)
                .toList();
    }

    private static void hasOnly(String text, String code, String covered, String words) {
        List<Diagnostic> faults = faults(text);
        assertEquals(List.of(code), faults.stream().map(Diagnostic::code).toList());
        Diagnostic only = faults.get(0);
        assertEquals(covered, text.substring(only.range().offset(), only.range().end()));
        assertTrue(only.message().contains(words), only::message);
    }
}
