package org.epifold.sbml.internal;

import static org.epifold.sbml.internal.Fixtures.document;
import static org.epifold.sbml.internal.Fixtures.math;
import static org.epifold.sbml.internal.Fixtures.reactions;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.reading.Reading;
import org.epifold.language.EpiWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What cannot be read is refused by name and line. */
class RefusalTest {
    private static final String SIR = document(reactions("S -> I : 2 * S * I", "I -> R : I"));

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            unsupported       | algebraicRule | <listOfRules><algebraicRule>$1$</algebraicRule></listOfRules>
            unsupported       | constraint    | <listOfConstraints><constraint>$S > 0$</constraint></listOfConstraints>
            unsupported       | delay         | <listOfEvents><event><delay>$2$</delay></event></listOfEvents>
            unsupported       | priority      | <listOfEvents><event><priority>$2$</priority></event></listOfEvents>
            unsupported       | fast          | <listOfReactions><reaction id='r' fast='true'/></listOfReactions>
            unsupported       | kineticLaw    | <listOfReactions><reaction id='r'/></listOfReactions>
            unsupported       | fbc:bounds    | <fbc:bounds xmlns:fbc='urn:fbc'/>
            unsupported       | listOfRule    | <listOfRule/>
            unsupported       | valeu         | <listOfParameters><parameter id='k' valeu='1'/></listOfParameters>
            syntax            | decimal point | <listOfParameters><parameter id='k' value='0,5'/></listOfParameters>
            duplicate-name    | S             | <listOfParameters><parameter id='S' value='1'/></listOfParameters>
            unknown-name      | Did you mean S | <listOfRules><rateRule variable='R'>$s$</rateRule></listOfRules>
            unknown-name      | hill          | <listOfRules><rateRule variable='R'>$hill(S)$</rateRule></listOfRules>
            syntax            | well-formed   | <listOfRules></listOfRule>
            """)
    void aFeatureIsNamedWithItsLine(String code, String word, String part) throws IOException {
        String[] pieces = part.split("\\$", -1);
        String xml = IntStream.range(0, pieces.length)
                .mapToObj(i -> i % 2 == 0 ? pieces[i] : math(pieces[i]))
                .collect(Collectors.joining());
        assertEquals(10, refusal(document(xml), code, word).range().line());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            unsupported | delay      | <ci>I</ci>  | <csymbol definitionURL='http://www.sbml.org/sbml/symbols/delay'/>
            unsupported | laplacian  | <times/>    | <laplacian/>
            syntax      | 1,5        | <ci>I</ci>  | <cn>1,5</cn>
            syntax      | divide     | <times/>    | <divide/><cn>1</cn>
            unsupported | level 1    | level="3"   | level="1"
            unsupported | comp       | level="3"   | level="3" xmlns:comp="urn:comp" comp:required="true"
            syntax      | not SBML   | <sbml       | <html
            not-a-number | S         | initialAmount="99" | ``
            """)
    void aChangeToASoundFileIsRefused(String code, String word, String old, String changed) throws IOException {
        refusal(SIR.replace(old, changed), code, word);
    }

    @Test
    void anEntityIsNeverResolved(@TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "private words");
        String xml = "<!DOCTYPE sbml [<!ENTITY x SYSTEM '" + other.toUri() + "'>]>"
                + SIR.replace("<model id=\"m\">", "<model id=\"m\"><notes>&x;</notes>");
        assertFalse(refusal(xml, "unsupported", "DOCTYPE").message().contains("private"));
    }

    @Test
    void functionsThatMultiplyOrNestWithoutBoundAreTooLarge() throws IOException {
        StringBuilder functions = new StringBuilder("<listOfFunctionDefinitions>");
        for (int i = 0; i < 40; i++) {
            String body = math(i == 0 ? "x * x" : "f" + (i - 1) + "(f" + (i - 1) + "(x))");
            functions
                    .append("<functionDefinition id='f" + i + "'>")
                    .append(body.replaceFirst(">", "><lambda><bvar><ci>x</ci></bvar>")
                            .replace("</math>", "</lambda></math>"))
                    .append("</functionDefinition>");
        }
        refusal(
                document(functions + "</listOfFunctionDefinitions>" + reactions("S -> I : f39(S)")),
                "too-large",
                "terms");
        refusal(
                SIR.replace("<ci>I</ci>", "<apply><abs/>".repeat(900) + "<cn>1</cn>" + "</apply>".repeat(900)),
                "too-large",
                "nested");
    }

    /** The fault further on shows that the file is refused as it is screened, before it takes any memory. */
    @Test
    void termsAreCountedAsTheyAreRead() throws IOException {
        refusal(SIR.replaceFirst("<ci>I</ci>", "<pi/>".repeat(2_000_001) + "</broken>"), "too-large", "terms");
    }

    @Test
    void rulesInACircleAreRefused() throws IOException {
        String rules = "<listOfRules><assignmentRule variable='R'>" + math("V") + "</assignmentRule>"
                + "<assignmentRule variable='V'>" + math("R") + "</assignmentRule></listOfRules>";
        refusal(document(rules), "cyclic-definition", "itself");
    }

    @Test
    void aFileIsReadInItsOwnEncoding(@TempDir Path folder) throws IOException {
        for (var charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16, StandardCharsets.ISO_8859_1)) {
            String xml =
                    "<?xml version='1.0' encoding='" + charset + "'?>\r\n" + SIR.replace("id=\"m\"", "name=\"Grippé\"");
            Path file = Files.writeString(folder.resolve("model.xml"), xml, charset);
            assertEquals(
                    "Grippé", Fixtures.scenario(Fixtures.read(file)).model().getTitle());
        }
    }

    @Test
    void aDamagedFileGivesDiagnosticsOrAModel() throws IOException {
        String sound = new SbmlExporter().export(Fixtures.scenario(Fixtures.read(SIR)), Options.NONE, Progress.NONE);
        Random random = new Random(9);
        for (int trial = 0; trial < 400; trial++) {
            List<String> lines = new ArrayList<>(sound.lines().toList());
            int line = random.nextInt(lines.size());
            switch (trial % 4) {
                case 0 -> lines.remove(line);
                case 1 -> lines.add(line, lines.get(random.nextInt(lines.size())));
                case 2 -> Collections.swap(lines, line, random.nextInt(lines.size()));
                default -> lines.set(line, lines.get(line).replaceFirst("\"[^\"]*\"", "\"S\""));
            }
            Reading read = Fixtures.read(String.join("\n", lines));
            assertTrue((read.model() != null && !EpiWriter.write(read).isEmpty())
                    || read.diagnostics().stream().anyMatch(Diagnostic::isError));
        }
    }

    private static Diagnostic refusal(String xml, String code, String word) throws IOException {
        Reading read = Fixtures.read(xml);
        assertNull(read.model());
        Diagnostic first = read.diagnostics().get(0);
        assertEquals(code, first.code(), first.message());
        assertTrue(first.message().contains(word), first.message());
        return first;
    }
}
