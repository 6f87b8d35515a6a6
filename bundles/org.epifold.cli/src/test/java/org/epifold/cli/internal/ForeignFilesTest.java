package org.epifold.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What Epifold writes and cannot read back is named as what it is. */
class ForeignFilesTest {
    @ParameterizedTest
    @CsvSource({
        "export @reinfection --to auto, m.auto, an export for AUTO-07p",
        "export @sir --to xmi, m.xml, an XMI export",
        "plot flows @sir, m.svg, a picture",
        "report @sir, m.html, an HTML page"
    })
    void ourOwnFilesGiveOneError(String command, String name, String what, @TempDir Path folder) {
        Path file = folder.resolve(name);
        assertEquals(0, Run.line(command + " -o " + file).status());
        for (String reader : List.of("analyse", "import", "format")) {
            Run run = Run.of(reader, file).expect(1, "This is " + what);
            assertEquals(1, run.err().lines().count(), run.err());
        }
    }
}
