package org.epifold.exchange.internal.scripts;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Draft;
import org.epifold.exchange.internal.syntax.Language;
import org.epifold.expression.Interpreter;
import org.epifold.model.Compartment;
import org.epifold.model.Constant;
import org.epifold.model.Definition;
import org.epifold.model.Expression;
import org.epifold.model.Model;
import org.epifold.model.Operation;
import org.epifold.model.Parameter;
import org.epifold.model.Reference;
import org.epifold.model.Symbol;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ScriptImporterTest {
    record Script(String heading, String text) {
        Draft read(String changed) {
            return ScriptImporter.read("m", changed, Language.valueOf(heading.split(" ", 2)[0]), null, Map.of());
        }

        @Override
        public String toString() {
            return heading;
        }
    }

    private static List<Script> scripts(String file) throws IOException {
        try (InputStream in = Objects.requireNonNull(ScriptImporterTest.class.getResourceAsStream(file))) {
            return Stream.of(new String(in.readAllBytes(), StandardCharsets.UTF_8).split("(?m)^=== ", -1))
                    .skip(1)
                    .map(part -> part.split("\\R", 2))
                    .map(part -> new Script(part[0], part[1]))
                    .toList();
        }
    }

    static List<Script> readable() throws IOException {
        return scripts("read.txt");
    }

    static List<Script> refused() throws IOException {
        return scripts("refused.txt");
    }

    /** The value at the start state and at time 0. */
    private static double atStart(Expression x) {
        if (x instanceof Operation operation) {
            return Interpreter.apply(
                    operation.getOperator(),
                    operation.getOperands().stream()
                            .mapToDouble(ScriptImporterTest::atStart)
                            .toArray());
        } else if (x instanceof Reference reference) {
            Symbol symbol = reference.getSymbol();
            return atStart(
                    symbol instanceof Compartment state
                            ? state.getStart()
                            : symbol instanceof Parameter parameter
                                    ? parameter.getValue()
                                    : ((Definition) symbol).getValue());
        }
        return x instanceof Constant constant ? constant.getValue() : 0;
    }

    @ParameterizedTest
    @MethodSource("readable")
    void eachLanguageHasItsOwnRules(Script script) {
        Model model = Objects.requireNonNull(script.read(script.text()).model());
        assertArrayEquals(
                new double[] {-3, 2.5},
                model.getCompartments().stream()
                        .mapToDouble(state -> atStart(state.getEquation()))
                        .sorted()
                        .toArray(),
                1e-14);
    }

    @ParameterizedTest
    @MethodSource("refused")
    void whatIsNotCertainIsRefusedAtItsLine(Script script) {
        String[] expected = script.heading().split(" ", 3);
        Diagnostic found = assertThrows(AnalysisException.class, () -> script.read(script.text()))
                .diagnostic();
        assertTrue(found.message().contains(expected[2]), found.message());
        assertEquals(Integer.parseInt(expected[1]), found.range().line(), found.message());
    }

    @Test
    void oneOfSeveralFunctionsMustBeNamed() {
        String text = """
            f <- function(t, y, k) list(-k * y)
            g <- function(t, y, k) list(-2 * k * y)
            ode(c(I = 1), 0:9, f, 1)
            for (k in c(3, 4)) ode(c(I = 1), 0:9, g, k)
            """;
        assertEquals(
                AnalysisException.Kind.USAGE,
                assertThrows(AnalysisException.class, () -> ScriptImporter.read("m", text, Language.R, null, Map.of()))
                        .kind());
        Draft draft = ScriptImporter.read("m", text, Language.R, "g", Map.of());
        assertEquals(
                -6,
                atStart(Objects.requireNonNull(draft.model())
                        .getCompartments()
                        .get(0)
                        .getEquation()));
        assertEquals("script-values", draft.diagnostics().get(0).code());
    }

    @Test
    void pastTheLimitsAScriptIsRefused() {
        for (String text : List.of(
                "x <- " + "(".repeat(5000) + "1" + ")".repeat(5000),
                "x <- 1" + " + 1".repeat(5000),
                "f <- function(x) f(x); f(1)",
                "for (i in 1:200) for (j in 1:200) for (k in 1:200) x <- i")) {
            assertEquals(
                    "too-large",
                    assertThrows(
                                    AnalysisException.class,
                                    () -> ScriptImporter.read("m", text, Language.R, null, Map.of()))
                            .diagnostic()
                            .code());
        }
    }

    @Test
    void aDamagedScriptIsReadOrRefusedAtOneOfItsLines() throws IOException {
        Random random = new Random(20);
        List<Script> scripts =
                Stream.concat(readable().stream(), refused().stream()).toList();
        for (int round = 0; round < Integer.getInteger("epifold.fuzz", 3000); round++) {
            Script script = scripts.get(random.nextInt(scripts.size()));
            StringBuilder text = new StringBuilder(script.text());
            for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
                String donor = scripts.get(random.nextInt(scripts.size())).text();
                int from = random.nextInt(donor.length());
                int at = random.nextInt(text.length());
                text.replace(
                        at,
                        at + random.nextInt(4),
                        donor.substring(from, Math.min(donor.length(), from + random.nextInt(5))));
            }
            try {
                assertTrue(!Objects.requireNonNull(script.read(text.toString()).model())
                        .getCompartments()
                        .isEmpty());
            } catch (AnalysisException refusal) {
                assertTrue(refusal.diagnostic().range().offset() <= text.length(), text::toString);
            } catch (RuntimeException crash) {
                throw new AssertionError(text.toString(), crash);
            }
        }
    }
}
