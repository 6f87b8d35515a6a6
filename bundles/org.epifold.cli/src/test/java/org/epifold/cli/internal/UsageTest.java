package org.epifold.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.epifold.analysis.Contribution;
import org.epifold.api.Epifold;
import org.epifold.figures.output.Figures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

class UsageTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            analise @sir | Did you mean analyse
            model.epi | The command comes first
            analyse | FILE is missing
            analyse missing.epi | missing.epi: error: The file cannot be read: there is no such file
            analyse . | it is a folder
            analyse @sir @sir | one argument too many
            analyse @sir beta=1 | Did you mean --set beta=1
            analyse @sir --contol beta | Did you mean --control
            analyse @sir --set bta=1 | Did you mean beta
            analyse @sir --set S=1 | compartment
            analyse @sir --set beta | NAME=VALUE
            analyse @sir --set beta=0,5 | decimal point
            analyse @sir --set beta=NaN | NaN
            analyse @sir --control beta --control gamma | twice
            analyse @sir --infected I | for SBML
            simulate @sir | --until
            plot | KIND is missing
            plot flow @sir -o a.svg | Did you mean flows
            plot flows @sir | -o OUT is missing
            plot flows @sir -o a.gif | .svg
            plot flows @sir -o no/such/a.svg | there is no folder
            export @sir --to pyton | Did you mean python
            import @sir | To write one, use export
            formulas @hiv-age | does not apply to an age-structured model
            workbench missing.epi | there is no such file
            """)
    void wrongUsageIsNamedInTextAndInJson(String line, String message) {
        assertEquals("", Run.line(line).expect(2, message).out());
        Run json = Run.line(line + " --json");
        assertEquals(2, json.status());
        assertEquals("", json.err());
        assertFalse(json.json().getAsJsonArray("diagnostics").isEmpty());
    }

    static Stream<String> commands() {
        return Stream.of(
                        BuiltIn.NAMES.stream(),
                        Epifold.analyses().stream().map(Contribution::id),
                        Figures.plots().stream().map(plot -> "plot " + plot.id()))
                .flatMap(names -> names)
                .distinct();
    }

    @ParameterizedTest
    @MethodSource("commands")
    void eachCommandHasHelpWithExamplesAndIsInTheManual(String command) throws IOException {
        Run help = Run.line(command + " --help").expect(0, "Examples:").expect(0, "  epifold " + command);
        assertEquals(help, Run.line("help " + command));
        assertFalse(help.out().matches("(?s).*%[%n].*"), help.out());
        Run.of("--help").expect(0, command.split(" ")[0]);
        String manual = Files.readString(Path.of(System.getProperty("epifold.root"), "docs/commands.md"));
        assertTrue(manual.contains("`" + command), command);
    }

    @Test
    void helpShowsEveryTextAsItIsWritten() {
        String text = "95% %% %n %s ${user.name}";
        CommandSpec spec = Specs.command("some", "Command " + text, List.of("Example " + text))
                .addOption(Specs.flag("--flag", "Flag " + text).build())
                .addOption(Specs.option("--option", "X", "Option " + text)
                        .required(true)
                        .build())
                .addPositional(Specs.file("File " + text).build());
        Specs.list(spec, "Kinds", Map.of("kind", "Kind " + text));
        String help = Specs.help(spec, 0);
        for (String place : List.of("Command ", "Example ", "Flag ", "Option ", "File ", "Kind ")) {
            assertTrue(help.contains(place + text), help);
        }
        assertEquals("Command " + text, Specs.description(spec));
        String fault = UsageFaults.explain(
                assertThrows(ParameterException.class, () -> spec.commandLine().parseArgs("a.epi")));
        assertTrue(fault.contains("Option " + text), fault);
    }

    @Test
    void aStackTraceIsShownOnlyOnRequest() {
        assertTrue(Run.line("analyse missing.epi --debug").err().contains("\tat "));
    }
}
