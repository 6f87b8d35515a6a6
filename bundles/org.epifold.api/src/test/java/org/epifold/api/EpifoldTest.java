package org.epifold.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Result;
import org.epifold.analysis.extension.Contributions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EpifoldTest {
    private static final Path EXAMPLES = Path.of(System.getProperty("epifold.root"), "examples");

    @Test
    void loadsSetsAndAnalyses() throws IOException {
        Study study = Epifold.load(EXAMPLES.resolve("reinfection.epi"));
        // Safan et al.: R0 = beta / (alpha + mu), and the critical beta is 1.71248.
        assertEquals(3 / 1.71248, study.with("beta", 3).analyse().eradication().effort(), 1e-5);
        assertEquals(2 / 10.015, study.analyse().r0(), 1e-12);
    }

    @Test
    void aStudyOutlivesItsFile(@TempDir Path folder) throws IOException {
        Path file = Files.copy(EXAMPLES.resolve("sir.epi"), folder.resolve("sir.epi"));
        Study study = Epifold.load(file);
        Files.writeString(file, "something else");
        assertEquals(5, study.with("beta", 1).analyse().r0(), 1e-12);
    }

    @Test
    void theSizeOfAnIndexCanBeSet() throws IOException {
        Study chain = Epifold.load(EXAMPLES.resolve("chain.epi"));
        assertEquals(
                chain.with("m", 3).scenario().start().names().size() + 4,
                chain.with("m", 7).scenario().start().names().size());
    }

    @Test
    void aMissingFileIsAnIoException() {
        assertThrows(NoSuchFileException.class, () -> Epifold.load(EXAMPLES.resolve("missing.epi")));
    }

    @Test
    void aFaultyModelIsListedAndNotAnalysed() throws IOException {
        Study study = Epifold.load(EXAMPLES.resolve("sir.epi")).with("gamma", 0);
        assertTrue(study.diagnostics().stream().anyMatch(Diagnostic::isError));
        assertEquals(
                "never-leaves",
                assertThrows(AnalysisException.class, study::analyse)
                        .diagnostic()
                        .code());
        assertEquals(
                "syntax",
                assertThrows(AnalysisException.class, Epifold.parse("flow")::analyse)
                        .diagnostic()
                        .code());
    }

    @Test
    void aListenerHearsOfResultsThoughAnotherThrows() throws IOException {
        List<ResultEvent> heard = new ArrayList<>();
        List<ResultListener> listeners = List.of(
                event -> {
                    throw new IllegalStateException("thrown by the test");
                },
                heard::add);
        Study study = Epifold.load(EXAMPLES.resolve("sir.epi"));
        listeners.forEach(Epifold::addListener);
        Result result = study.analyse();
        listeners.forEach(Epifold::removeListener);
        study.analyse();
        assertEquals(List.of(result), heard.stream().map(ResultEvent::result).toList());
    }

    @Test
    void aPluginThatCannotBeLoadedIsNamedAndTheOthersStay(@TempDir Path folder) throws IOException {
        Path jar = folder.resolve("broken.jar");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            zip.putNextEntry(new ZipEntry("META-INF/services/org.epifold.analysis.Analysis"));
            zip.write("org.example.Missing\n".getBytes(StandardCharsets.UTF_8));
        }
        Contributions contributions = new Contributions(List.of(jar));
        assertEquals(Epifold.analyses().size(), contributions.analyses().size());
        assertTrue(contributions.faults().get(0).contains("org.example.Missing"));
    }
}
