package org.epifold.language.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.DynamicalSystem;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.files.TextFile;
import org.epifold.expression.text.Names;
import org.epifold.language.ModelReader;
import org.epifold.model.AgeStructure;
import org.epifold.model.Compartment;
import org.epifold.model.Expression;
import org.epifold.model.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What texts mean, against values worked out by hand. */
class MeaningTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -2^2 | -4
            2^3^2 | 512
            2^-1 | 0.5
            8 / 4 / 2 | 1
            8 / 4 * 2 | 4
            1 - 2 - 3 | -4
            2 * -3 + +1 | -5
            -3² + 2³ | -1
            10⁻² * 2**2 | 0.04
            2·3⋅4×5 − 1 – 2 | 117
            .5e1 + 1E−1 | 5.1
            if(1 < 2 < 3, 1, 0) + if(3 > 2 > 1, 2, 0) | 3
            if(not 1 > 2 and 0 or 2 ≥ 2, 7, 8) | 7
            min(3, 1, 2) + max(4, 5) + abs(-1) | 7
            ln(exp(2)) + log10(100) + pow(2, 3) + factorial(3) | 18
            cos(pi) | -1
            sum(i in 1..4, i^2) | 30
            sum(i in 1..3, j in 1..i, j) | 10
            sum(i in 1..0, i) | 0
            sum(i in {2, 5}, i) | 7
            """)
    void arithmetic(String expression, double expected) {
        assertEquals(expected, Models.value("parameter x = " + expression, "x"), 1e-12);
        Expression read = ModelReader.scenario("parameter x = " + expression)
                .parameter("x")
                .getValue();
        assertEquals(expected, Models.value("parameter x = " + Names.write(read), "x"), 1e-12);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "beta", "lambda", "e", "E", "d", "dt", "Pi", "to", "up", "births", "unit", "sum", "csv", "new", "exp",
                "t", "pi", "disease", "`in`", "`a b`", "λ", "年"
            })
    void ordinaryNames(String name) {
        String text = "compartment S = 3 compartment X\nS' = " + name + "\ndX/dt = S / " + name
                + "\nX2' = 0 compartment X2 parameter " + name + " = 2";
        Scenario scenario = ModelReader.scenario(text);
        List<Expression> equations = scenario.model().getCompartments().stream()
                .map(Compartment::getEquation)
                .toList();
        assertArrayEquals(
                new double[] {2, 1.5, 0},
                DynamicalSystem.of(scenario)
                        .values(equations)
                        .at(7, scenario.start().toArray())
                        .evaluate()
                        .outputs());
    }

    @Test
    void lookAlikesAreOneName() {
        assertEquals(
                30,
                Models.value("parameter µ = 2 parameter S₀ = 3 parameter\u00a0𝛽 = 5 parameter x = μ * S0 * β", "x"));
        assertEquals("a “b”", ModelReader.scenario("model M \"a “b”\"").model().getTitle());
        assertEquals("a", ModelReader.scenario("model M “a”").model().getTitle());
    }

    @Test
    void functionsDoNotCaptureNames() {
        String text = "parameter k = 10 function f(x) = x + k function g(k) = f(k) * sum(i in 1..2, i * k)"
                + " parameter y[i in 1..3] = g(i)";
        assertEquals(13 * 9, Models.value(text, "y[3]"));
    }

    @Test
    void startValuesMayUseOthers() {
        Scenario scenario = ModelReader.scenario(
                "compartment S = 1 - sum(k in 1..2, I[k]) - R compartment I[k in 1..2] = k * few compartment"
                        + " R parameter few = 0.1");
        assertArrayEquals(
                new double[] {0.625, 0.125, 0.25, 0},
                scenario.with("few", 0.125).start().toArray());
    }

    @Test
    void elementsMayRestOnEarlierOnes() {
        assertEquals(20000, Models.value("parameter x[i in 1..20000] = if(i == 1, 1, x[i - 1] + 1)", "x[20000]"));
    }

    @Test
    void membersAreFoundByNameAndKeptApartFromParameters() {
        String text = """
                index Sex = {f, m} index Stage = 1..m parameter m = 3
                parameter c[s in Sex, k in Stage] = if(s == m, 10, 20) + k
                parameter x = c[m, m] parameter y = sum(s in {m}, c[s, 1]) parameter z = sum(s in Sex, s * c[s, 1])
                """;
        assertEquals(13, Models.value(text, "x"));
        assertEquals(11, Models.value(text, "y"));
        assertEquals(21 + 2 * 11, Models.value(text, "z"));
    }

    @Test
    void settingsShapeTheModel() {
        String text = "compartment I[Stage] = 1 / m index Stage = 1..m parameter m = 2 * µ parameter µ = 1"
                + " parameter k[Stage] = 1";
        Scenario scenario = ModelReader.read(text, null, Map.of("µ", 2.0, "k[4]", 9.0), Progress.NONE)
                .scenario();
        assertArrayEquals(
                new double[] {0.25, 0.25, 0.25, 0.25}, scenario.start().toArray());
        assertEquals(9, scenario.value(scenario.parameter("k[4]")));
        assertTrue(scenario.parameter("m").isStructural());
        assertFalse(scenario.parameter("k[1]").isStructural());
        assertThrows(AnalysisException.class, () -> ModelReader.read(text, null, Map.of("I", 2.0), Progress.NONE));
    }

    @Test
    void theGraphHoldsEveryStatement() {
        Model model = ModelReader.scenario(Models.RARITIES).model();
        assertEquals("Odd one", model.getName());
        assertEquals("with \"quotes\"", model.getTitle());
        assertEquals("week", model.getTimeUnit());
        assertEquals("c[child,adult]", model.getControl().getName());
        assertNull(model.getControl().getUpper());
        assertEquals("S[adult,1]", model.getCompartments().get(2).getName());
        assertEquals("1", Names.write(model.getCompartments().get(2).getDiseaseFree()));
        assertEquals(
                "mu[child]",
                model.getEvents().get(0).getAssignments().get(1).getTarget().getName());
    }

    @Test
    void ageArgumentsGoByPlaceUnlessSomeAreLeftOut() {
        AgeStructure age = ModelReader.scenario("""
                age structure up to 9 { births = 1; mortality = 2 removal(s, x) = s + 2 * x
                  transmission(b, τ) = b / (1 + τ) contacts(N) = N }
                """).model().getAgeStructure();
        assertEquals("tau + 2 * a", Names.write(age.getRemoval()));
        assertEquals("b / (1 + tau)", Names.write(age.getTransmission()));
        assertEquals("P", Names.write(age.getContacts()));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16LE,false",
        "UTF-16BE,true",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "windows-1252,false"
    })
    void encodings(String charset, boolean marked, @TempDir Path folder) throws IOException {
        for (String ending : List.of("\n", "\r\n", "\r")) {
            String text = String.join(ending, "// é", "parameter µ = 3² × 2 – 1 “taux élevé”", "parameter x = µ");
            byte[] bytes = ((marked ? "\uFEFF" : "") + text).getBytes(charset);
            Scenario scenario = ModelReader.read(Files.write(folder.resolve("my model.epi"), bytes), Map.of())
                    .scenario();
            assertEquals("my model", scenario.model().getName());
            assertEquals(17, scenario.value(scenario.parameter("x")));
            assertEquals("taux élevé", scenario.parameter("μ").getDescription());
            assertEquals(3, scenario.parameter("x").getSource().line());
            assertArrayEquals(bytes, TextFile.decode(bytes).encode(text));
        }
    }

    @Test
    void oneStrayByteDoesNotSpoilUtf8() {
        byte[] bytes = "parameter β = 1 // ?".getBytes(StandardCharsets.UTF_8);
        bytes[bytes.length - 1] = (byte) 0xE9;
        assertEquals(1, Models.value(TextFile.decode(bytes).text(), "β"));
    }
}
