package org.epifold.language.editing;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Progress;
import org.epifold.analysis.reading.Reading;
import org.epifold.model.SourceRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EpiDocumentTest {
    private static final String TEXT = """
            index G = {a, b}
            parameter beta = 2 * k "contact rate"
            parameter k = 1.5
            parameter w[G] = [1, 2]
            compartment S = 4
            infected compartment I = 1
            let N = S + I
            dS/dt = -beta * S * I * sum(k in G, w[k])
            I' = new(beta * S * I) - w[a] * I
            """;
    private static final EpiDocument DOCUMENT = EpiDocument.of(TEXT, null);

    /** The caret is at the bar. */
    private static List<Completion> completions(String added) {
        String text = TEXT + added;
        return EpiDocument.of(text.replace("|", ""), null).completions(text.indexOf('|'));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            flow S -> | # S,I
            control | # beta,k,w
            let x = 2 * be| # beta
            inf| # infected compartment,infection
            for j in | # G
            parameter x[| # G
            for j in G { flow S -> : w[| # j,a,b,beta,k,w
            function f(speed) = sp| # speed
            age structure up to 5 { m| } # mortality
            age structure up to 5 { removal(since, a) = sinc| } # since
            parameter x = csv("t.csv", | # column,row
            parameter x = csv("t.csv", column = 2, |) # row
            parameter x = csv("t.csv", row = |) # ''
            parameter b| # ''
            // be| # ''
            let x = 1 "be|" # ''
            """)
    void completionOffersWhatFits(String added, String labels) {
        assertEquals(labels, completions(added).stream().map(Completion::label).collect(Collectors.joining(",")));
    }

    @Test
    void templatesHaveTheirParts() {
        Completion sum = completions("let x = su|").get(0);
        assertEquals("sum(j in Group, term)", sum.text());
        assertEquals(new TextEdit(16, 4, "term"), sum.parts().get(2));
        assertEquals(2, sum.length());
    }

    @Test
    void hoverTellsDescriptionAndValue() {
        assertEquals("parameter beta = 2 * k\ncontact rate\nValue: 3", hover("beta * S"));
        assertEquals("let N = S + I\nAt the start: 5", hover("N ="));
        assertEquals("parameter w[G] = [1, 2]\nValue: w[a] = 1, w[b] = 2", hover("w[k]"));
        assertEquals("k in G\nk is a subscript variable.", hover("k])"));
    }

    @Test
    void picksAreKeywordsOnlyInATable() {
        String text = "parameter row=1\nparameter x=csv(\"t.csv\",row=2,column=\"a\")\nlet y=row\n";
        EpiDocument document = EpiDocument.of(text, null);
        assertEquals(
                "parameter row = 1\nparameter x = csv(\"t.csv\", row = 2, column = \"a\")\nlet y = row\n",
                document.format());
        assertTrue(document.hover(text.indexOf("row=2")).orElseThrow().text().contains("Picks a row"));
        assertEquals(
                List.of(1, 3),
                document.references(text.indexOf("row=1")).stream()
                        .map(SourceRange::line)
                        .toList());
    }

    private static String hover(String at) {
        return DOCUMENT.hover(TEXT.indexOf(at)).orElseThrow().text();
    }

    @Test
    void referencesRespectScopes() {
        assertEquals(3, DOCUMENT.definition(TEXT.indexOf("k \"")).orElseThrow().line());
        assertEquals(
                List.of(2, 3),
                DOCUMENT.references(TEXT.indexOf("k =")).stream()
                        .map(SourceRange::line)
                        .toList());
        assertEquals(
                List.of(1, 9),
                DOCUMENT.references(TEXT.indexOf("a] * I")).stream()
                        .map(SourceRange::line)
                        .toList());
    }

    @Test
    void renamingReachesDerivativesAndQuotesReservedWords() {
        assertEquals(TEXT.replace("S", "`in`"), TextEdit.apply(TEXT, DOCUMENT.rename(TEXT.indexOf("S ="), "in")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"I", "k", "", "a`b"})
    void renamingNeverChangesTheMeaning(String name) {
        assertThrows(AnalysisException.class, () -> DOCUMENT.rename(TEXT.indexOf("w[G]"), name));
    }

    @Test
    void infectedStandOutEvenInFaultyStatements() {
        String text = TEXT.replace("I = 1", "I = 1 +") + "flow I -> : (I";
        List<String> infected = EpiDocument.of(text, null).highlights().stream()
                .filter(token -> token.style() == Style.INFECTED)
                .map(token -> text.substring(token.offset(), token.offset() + token.length()))
                .toList();
        assertEquals(Collections.nCopies(8, "I"), infected);
    }

    @Test
    void outlineAndFolding() {
        EpiDocument document = EpiDocument.of(TEXT + "// one\n// two\nfor i in G {\n  infection -> I : 1\n}\n", null);
        assertEquals(
                List.of("G", "beta", "k", "w[G]", "S", "I", "N", "S′", "I′", "for i in G"),
                document.outline().stream().map(OutlineItem::label).toList());
        assertEquals("→ I", document.outline().get(9).children().get(0).label());
        assertEquals(
                List.of(2, 10, 12),
                document.folding().stream().map(SourceRange::line).toList());
    }

    @Test
    void examplesAreFreeOfWarnings() throws IOException {
        for (Path example : Samples.exampleFiles()) {
            for (Diagnostic found :
                    EpiDocument.of(Samples.read(example), example).diagnostics()) {
                assertEquals(Diagnostic.Severity.INFO, found.severity(), example + ": " + found);
            }
        }
    }

    @Test
    void mutatedExamplesGiveDiagnosticsOrAModelAndEveryServiceCopes() throws IOException {
        List<String> texts = Samples.all();
        Random random = new Random(7);
        for (int run = 0; run < Integer.getInteger("epifold.mutations", 1000); run++) {
            String whole = Samples.mutate(texts.get(run % texts.size()), random);
            String text = run % 4 == 0 ? whole.substring(0, random.nextInt(whole.length())) : whole;
            assertDoesNotThrow(() -> useEverything(text, random), text);
        }
    }

    private static void useEverything(String text, Random random) {
        EpiDocument document = EpiDocument.of(text, null);
        assertTrue(document.highlights().stream().allMatch(token -> token.offset() + token.length() <= text.length()));
        document.outline();
        document.folding();
        String formatted = document.format();
        assertEquals(formatted, EpiDocument.of(formatted, null).format());
        Reading reading = document.read(Map.of(), Progress.NONE);
        assertTrue(reading.model() != null || reading.diagnostics().stream().anyMatch(Diagnostic::isError));
        for (Diagnostic found : reading.diagnostics()) {
            assertTrue(found.range().end() <= text.length());
            assertFalse(found.message().matches(".*(RULE_|EOF|null|viable).*"), found.message());
            document.fixes(found).forEach(fix -> assertNotEquals(text, TextEdit.apply(text, fix.edits())));
        }
        for (int probe = 0; probe < 10; probe++) {
            int offset = random.nextInt(text.length() + 1);
            document.completions(offset).forEach(item -> assertEquals(offset, item.offset() + item.length()));
            document.hover(offset);
            document.definition(offset)
                    .ifPresent(place -> assertTrue(document.references(offset).contains(place)));
        }
    }
}
