package org.epifold.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Draft;
import org.epifold.analysis.Importer;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.extension.BuiltIn;
import org.epifold.language.internal.ParsedText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An importer that gives only bare equations gets the infected, the flows, the checks and the text from Epifold. */
class ImporterTest {
    private static final String SIR = """
        parameter beta = 3
        compartment S = 0.9
        compartment I = 0.1
        compartment R = 0
        S' = 1 - beta * S * I - S
        I' = beta * S * I - 2 * I
        R' = I - R
        """;

    /** Its format is the language itself, read without completion. */
    private static final class Equations extends BuiltIn implements Importer {
        Equations() {
            super("equations", "Equations", "Bare equations.", List.of());
        }

        @Override
        public List<String> extensions() {
            return List.of("txt");
        }

        @Override
        public Draft read(Path file, Options options, Map<String, Double> settings, Progress progress)
                throws IOException {
            Draft bare = ParsedText.of(Files.readString(file), file, progress).draft(settings, progress);
            return new Draft(bare.model(), bare.diagnostics(), Map.of("beta", "From the paper."));
        }
    }

    private static Study load(Path folder, String text, String infected) throws IOException {
        Path file = Files.writeString(folder.resolve("model.txt"), text);
        return Study.read(
                new ModelSource.Foreign(new Equations(), file, Options.NONE.with("infected", infected)),
                Map.of(),
                Progress.NONE);
    }

    @Test
    void theGuessesAreMarkedAndTheCommentsKept(@TempDir Path folder) throws IOException {
        Study study = load(folder, SIR, "");
        assertEquals(1.5, study.analyse().r0(), 1e-12);
        assertEquals(List.of("I"), study.diagnostics().get(0).data());
        String text = study.imported(Progress.NONE).text();
        assertTrue(
                text.contains("// From the paper.\nparameter beta") && text.contains("// Guessed to be infected: I,"),
                text);
        assertEquals(1.5, Epifold.parse(text).analyse().r0(), 1e-12);
    }

    @Test
    void aSlipIsReportedAtItsOwnLine(@TempDir Path folder) throws IOException {
        Diagnostic slip = load(folder, SIR.replace("I - R", "I - R - 0.3"), "I")
                .check()
                .errors()
                .get(0);
        assertEquals(
                "drains-empty on line 7",
                slip.code() + " on line " + slip.range().line());
    }

    @Test
    void theInfectedMustBeCompartments(@TempDir Path folder) {
        assertEquals(
                AnalysisException.Kind.USAGE,
                assertThrows(AnalysisException.class, () -> load(folder, SIR, "beta"))
                        .kind());
    }
}
