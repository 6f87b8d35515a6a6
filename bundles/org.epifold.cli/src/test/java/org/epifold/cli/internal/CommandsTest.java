package org.epifold.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
    @TempDir
    Path folder;

    private Path sirWith(String old, String replacement) throws IOException {
        String text = Files.readString(Run.example("sir"));
        assertTrue(text.contains(old));
        return Files.writeString(folder.resolve("model.epi"), text.replace(old, replacement));
    }

    @Test
    void theVerdictComesFirst() {
        Run run = Run.line("analyze @reinfection").expect(0, "1.712");
        assertTrue(run.out().startsWith("Backward bifurcation"), run.out());
    }

    @Test
    void valuesAndTheControlCanBeChosen() {
        JsonObject json = Run.line("--json analyse @sir --set beta=0.9 --set gamma=0.3 --control gamma")
                .json();
        assertEquals(3, json.get("r0").getAsDouble(), 1e-10);
        assertEquals(0.9, json.getAsJsonObject("threshold").get("value").getAsDouble(), 1e-10);
    }

    @Test
    void aFaultOfTheModelHasItsPlace() throws IOException {
        Path model = sirWith("gamma * I", "gama * I");
        assertEquals(
                "",
                Run.of("analyse", model)
                        .expect(1, model + ":15:15: error: ")
                        .expect(1, "[unknown-name]")
                        .out());
        JsonObject found = Run.of("check", model, "--json").json().getAsJsonArray("diagnostics").asList().stream()
                .map(element -> element.getAsJsonObject())
                .filter(diagnostic -> diagnostic.get("severity").getAsString().equals("error"))
                .findFirst()
                .orElseThrow();
        assertEquals(15, found.get("line").getAsInt());
        assertEquals("unknown-name", found.get("code").getAsString());
    }

    @Test
    void checkGoesOnAfterAFileThatIsMissing() throws IOException {
        Run.of("check", "missing.epi", sirWith("gamma * I", "gama * I"))
                .expect(2, "[unknown-name]")
                .expect(2, "Checked 2 files");
    }

    @Test
    void aBrokenAssumptionStopsOnlyWhatRestsOnIt() throws IOException {
        Path model = sirWith("infection S", "flow S");
        Files.writeString(model, Files.readString(model).replace("infected compartment", "compartment"));
        Run.of("analyse", model).expect(1, "[no-infected]");
        Run.of("simulate", model, "--until", 1).expect(0, "990");
    }

    @Test
    void dependenceOnTimeIsAnErrorOnlyForEquilibria() {
        Run.line("check @seasonal").expect(0, "info");
        Run.line("formulas @seasonal").expect(1, "[periodic]");
    }

    @ParameterizedTest
    @CsvSource({"export --to python, a.py, scipy", "plot flows, a.svg, <svg", "report, a.html, <html"})
    void aFileIsReplacedOnlyByForce(String command, String name, String content) throws IOException {
        Path out = Files.writeString(folder.resolve(name), "mine");
        List<Object> words = new ArrayList<>(List.of(command.split(" ")));
        words.addAll(List.of(Run.example("sir"), "-o", out));
        Run.of(words.toArray()).expect(2, "--force");
        assertEquals("mine", Files.readString(out));
        words.add("--force");
        Run.of(words.toArray()).expect(0, "Wrote");
        assertTrue(Files.readString(out).contains(content));
    }

    @Test
    void theModelItselfIsNeverReplaced() throws IOException {
        Path model = sirWith("day", "week");
        Run.of("export", model, "--to", "sbml", "-o", model, "--force").expect(2, "the model that is being read");
    }

    @Test
    void sbmlIsKnownByItsContentAndCanBeImported() {
        Path sbml = folder.resolve("download");
        Path epi = folder.resolve("back.epi");
        Run.of("export", Run.example("sir"), "--to", "sbml", "-o", sbml).expect(0, "Wrote");
        Run.of("import", sbml, "-o", epi).expect(0, "Wrote");
        for (Path model : List.of(sbml, epi)) {
            assertEquals(
                    2.5, Run.of("analyse", model, "--json").json().get("r0").getAsDouble(), 1e-10);
        }
    }
}
