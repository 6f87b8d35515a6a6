package org.epifold.ui.internal.parameters;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Progress;
import org.epifold.language.ModelReader;
import org.epifold.language.editing.TextEdit;
import org.epifold.ui.internal.live.Trial;
import org.junit.jupiter.api.Test;

class TrialWriterTest {
    private static final String TEXT = """
            index G = {a, b}
            parameter beta = 2 in [0, 9] "contacts" // measured
            parameter gamma = (beta + 1) / 2
            parameter shift = -1
            parameter c[G, G] = [[1, 2], [3, 4]]
            parameter w[G] = 0.5
            index K = 1..2
            parameter f[k in K] = 0.1 * k
            compartment S = 1
            infected compartment I
            infection S -> I : beta * c[a, b] * w[a] * f[1] * S * I
            flow I -> S : (gamma - shift) * I
            """;

    private static String written(String text, Trial trial) {
        return TextEdit.apply(text, TrialWriter.edits(text, null, trial, Progress.NONE));
    }

    @Test
    void changesOnlyTheValues() {
        assertEquals(
                TEXT.replace("beta = 2", "beta = 3.5")
                        .replace("shift = -1", "shift = 1e-7")
                        .replace("[3, 4]", "[7, 4]"),
                written(TEXT, Trial.NONE.with("shift", 1e-7).with("beta", 3.5).with("c[b,a]", 7)));
    }

    @Test
    void addsAScenarioAlsoForAnElementOfAFormula() {
        Trial trial = Trial.NONE.with("beta", 1.5);
        assertEquals(
                TEXT + "\nscenario `less flu` {" + " beta = 1.5 }\n",
                TextEdit.apply(TEXT, TrialWriter.scenario("less flu", TEXT, null, trial, Progress.NONE)));
        String text =
                TextEdit.apply(TEXT, TrialWriter.scenario("a", TEXT, null, trial.with("f[2]", 1e-7), Progress.NONE));
        assertEquals(
                Map.of("beta", 1.5, "f[2]", 1e-7),
                ModelReader.scenario(text).withScenario("a").settings());
        assertThrows(
                AnalysisException.class,
                () -> TrialWriter.scenario("a", text, null, Trial.NONE.with("beta", 1), Progress.NONE));
    }

    @Test
    void replacesAFormulaWhole() {
        assertEquals(TEXT.replace("(beta + 1) / 2", "4"), written(TEXT, Trial.NONE.with("gamma", 4)));
    }

    @Test
    void spellsOutOneValueForAll() {
        assertEquals(TEXT.replace("= 0.5", "= [0.5, 0.25]"), written(TEXT, Trial.NONE.with("w[b]", 0.25)));
    }

    @Test
    void refusesAnElementOfAFormula() {
        AnalysisException e = assertThrows(AnalysisException.class, () -> written(TEXT, Trial.NONE.with("f[2]", 1)));
        assertTrue(e.diagnostic().message().contains("f[2] gets its value from"));
    }

    @Test
    void addsOrReplacesTheControl() {
        String added = written(TEXT, Trial.NONE.withControl("c[a,b]"));
        assertEquals(TEXT + "\ncontrol c[a,b]\n", added.replace("control c[a, b]", "control c[a,b]"));
        assertEquals(TEXT + "\ncontrol gamma\n", written(added, Trial.NONE.withControl("gamma")));
    }
}
