package org.epifold.language.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.epifold.language.editing.EpiDocument;
import org.epifold.language.editing.Fix;
import org.epifold.language.editing.TextEdit;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Applying a fix removes its diagnostic, and gives the text that a person would have written. It is tested here, where
 * the checks of assumptions are at hand.
 */
class QuickFixTest {
    private static final String SIR = sound();
    private static final String EQUATIONS = """
            parameter beta = 2
            compartment S = 0.9
            infected compartment I = 0.1
            S' = 1 - beta * S * I - S
            I' = new(beta * S * I) - 2 * I
            control beta
            """;
    private static final String LATENT = "\ninfection S -> E : beta * S * I\nflow E -> I : E";
    private static final String GROUPS = "index G = 1..2\nlet x = sum(i in G, w[i])\n";

    static Stream<Arguments> fixes() {
        return Stream.of(
                Arguments.of("unknown-name", "Change to mu", SIR.replace("mu * ", "mue * "), SIR),
                Arguments.of("unknown-name", "Change to S * I", SIR.replace("S * I", "SI"), SIR),
                Arguments.of(
                        "unknown-name",
                        "Declare parameter mu",
                        SIR.replace("parameter mu = 0.01\n", ""),
                        SIR.replace("mu = 0.01", "mu = 1")),
                Arguments.of("unknown-name", "Declare compartment R", SIR.replace("compartment R = 0\n", ""), SIR),
                Arguments.of(
                        "unknown-name",
                        "Declare parameter w[G]",
                        GROUPS,
                        GROUPS.replace("let", "parameter w[G] = 1\nlet")),
                Arguments.of("missing-operator", "Insert *", SIR.replace("beta * S * I", "beta S I"), SIR),
                Arguments.of("missing-operator", "Insert *", "let x = 2(1 + t)(3)pi", "let x = 2 * (1 + t) * (3) * pi"),
                Arguments.of("missing-operator", "Insert *", SIR + "let x = mu (S + I)", SIR + "let x = mu * (S + I)"),
                Arguments.of("missing-operator", "Insert *", "let x = 2 exp(t)", "let x = 2 * exp(t)"),
                Arguments.of("decimal-comma", "Write 0.2", SIR.replace("0.2", "0,2"), SIR),
                Arguments.of("decimal-comma", "Write 1000", "let x = 1,000", "let x = 1000"),
                Arguments.of("syntax", "Write parameter", SIR.replace("parameter mu", "paramter mu"), SIR),
                Arguments.of("syntax", "Write parameter mu", SIR.replace("parameter mu", "mu"), SIR),
                Arguments.of("syntax", "Write flow I", SIR.replace("flow I -> R", "I -> R"), SIR),
                Arguments.of("syntax", "Write `age`", "let age = 1", "let `age` = 1"),
                Arguments.of(
                        "unused",
                        "Remove k",
                        SIR.replace("control", "parameter k = 1 \"spare\"; // old\r\ncontrol"),
                        SIR),
                Arguments.of(
                        "infection-into-uninfected",
                        "Mark E as infected",
                        SIR + "compartment E" + LATENT,
                        SIR + "infected compartment E" + LATENT),
                Arguments.of(
                        "infection-without-infected",
                        "Mark E as infected",
                        SIR + "compartment E" + LATENT.replace("infection", "flow"),
                        SIR + "infected compartment E" + LATENT.replace("infection", "flow")),
                Arguments.of("no-infected", "Mark I as infected", SIR.replace("infected c", "c"), SIR),
                Arguments.of(
                        "unmarked-infection",
                        "Mark as infection",
                        SIR + "flow R -> I : beta * R * I",
                        SIR + "infection R -> I : beta * R * I"),
                Arguments.of(
                        "inferred-infections",
                        "Write the inferred infections into the file",
                        SIR.replace("infection S", "flow S"),
                        SIR),
                Arguments.of(
                        "inferred-infections",
                        "Write the inferred infections into the file",
                        EQUATIONS.replace("new(beta * S * I)", "beta * S * I"),
                        EQUATIONS),
                Arguments.of(
                        "inferred-control",
                        "Write control beta",
                        SIR.replace("control beta\n", ""),
                        SIR.replace("control", "\ncontrol")));
    }

    @ParameterizedTest(name = "{0}: {1}")
    @MethodSource("fixes")
    void fixRemovesItsDiagnostic(String code, String label, String faulty, String mended) {
        EpiDocument document = EpiDocument.of(faulty, null);
        List<Fix> fixes = document.diagnostics().stream()
                .filter(found -> found.code().equals(code))
                .flatMap(found -> document.fixes(found).stream())
                .toList();
        Fix fix = fixes.stream()
                .filter(one -> one.label().equals(label))
                .findFirst()
                .orElseThrow(() -> new AssertionError(document.diagnostics() + " " + fixes));
        String fixed = TextEdit.apply(faulty, fix.edits());
        assertEquals(mended, fixed);
        assertTrue(EpiDocument.of(fixed, null).diagnostics().stream()
                .noneMatch(found -> found.code().equals(code)));
    }

    private static String sound() {
        try {
            return Files.readString(Path.of(
                    System.getProperty("epifold.root"), "bundles/org.epifold.language/src/test/resources/sound.epi"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
