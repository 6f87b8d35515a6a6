package org.epifold.exchange.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Exporter;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.State;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.expression.text.CodePrinter;
import org.epifold.expression.text.Dialect;
import org.epifold.expression.text.Identifiers;
import org.epifold.language.ModelReader;
import org.epifold.model.Model;
import org.epifold.model.Symbol;
import org.epifold.numerics.tape.Evaluator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The text of the exported programs. What they compute is compared by PeersTest, which runs them. */
class ProgramsTest {
    private static final Path ROOT = Path.of(System.getProperty("epifold.root", "../.."));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PYTHON  | (-x)^2 - x^-1 - (x - y)  | (-x)**2 - x**(-1) - (x - y)
            PYTHON  | if(x, 1, y > 2)          | np.float64(1 if (x != 0) else np.float64((y > 2)))
            R       | x / (y / 2) + ceil(x)    | x / (y / 2) + ceiling(x)
            XPP     | x^y^2 - log(x)           | x^(y^2) - ln(x)
            XPP     | max(x, y, 1) * (x + 1 < y) | max(max(x, y), 1) * ((x + 1) < y)
            FORTRAN | 1 / 2 * x^3 * -1e-9      | 1d0 / 2d0 * x**3 * (-1d-9)
            """)
    void aFormulaKeepsItsMeaning(Dialect dialect, String formula, String expected) {
        Model model = ModelReader.scenario("compartment x = 1\ncompartment y = 1\nlet z = " + formula)
                .model();
        assertEquals(
                expected,
                new CodePrinter(dialect, Symbol::getName)
                        .value(model.getDefinitions().get(0).getValue()));
    }

    @Test
    void identifiersAreDistinctLegalAndKeptWhereTheyCanBe() {
        Random random = new Random(3);
        List<String> pieces = List.of("lambda", "λ", "I", "i", "_", "[1]", "1", "é", "中", "t", "population");
        for (int trial = 0; trial < 200; trial++) {
            List<String> names = Stream.generate(() -> random.ints(1 + random.nextInt(3), 0, pieces.size())
                            .mapToObj(pieces::get)
                            .collect(Collectors.joining()))
                    .distinct()
                    .limit(60)
                    .toList();
            List<String> given = new Identifiers("t lambda", 9, true).of(names);
            Set<String> seen = new HashSet<>(Set.of("t", "lambda"));
            given.forEach(
                    id -> assertTrue(id.matches("[A-Za-z]\\w{0,8}") && seen.add(id.toLowerCase(Locale.ROOT)), id));
        }
        assertEquals(List.of("S_1_", "S_1", "Lambda"), new Identifiers("", 9, false).of(List.of("S[1]", "S_1", "Λ")));
    }

    @Test
    void wordsOfTheModellerStayInComments() throws IOException {
        Scenario scenario = read("releng/peers/names.epi", Map.of());
        scenario.model().setTitle("first\nmarker\rmarker\u2028marker {{rates}} \\");
        scenario.parameter("gamma").setDescription("first\nmarker $1");
        for (Exporter exporter :
                List.of(new PythonExporter(), new DeSolveExporter(), new XppExporter(), new AutoExporter())) {
            List<String> lines = Arrays.stream(export(exporter, scenario).split("\\R"))
                    .filter(line -> line.contains("marker"))
                    .toList();
            assertFalse(lines.isEmpty());
            lines.forEach(line -> assertTrue(line.matches("[^#]*# .*first marker.*"), line));
        }
        assertFalse(export(new LatexExporter(), read("releng/peers/names.epi", Map.of()))
                .contains("\\input"));
    }

    @Test
    void reservedNamesAreMapped() throws IOException {
        Scenario scenario = read("releng/peers/names.epi", Map.of());
        assertTrue(export(new PythonExporter(), scenario).contains("p.lambda_ = setting(given, \"lambda_\", 2)"));
        assertTrue(export(new XppExporter(), scenario).contains("# T\ninit T_=0.1\n"));
    }

    @Test
    void shorteningKeepsTheRates() throws IOException {
        Scenario scenario = read("releng/peers/functions.epi", Map.of());
        Listing listing = new Listing(scenario);
        listing.shorten(4);
        CompiledSystem system = CompiledSystem.of(listing.model());
        Evaluator rates = new Evaluator(system.tape(listing.equations()), system.inputs());
        rates.setVariables(scenario.start().toArray());
        assertArrayEquals(
                scenario.rates(scenario.start(), 0).toArray(), rates.evaluate().outputs(), 1e-14);
    }

    @Test
    void aLongModelGivesShortLinesAndATextOfItsOwnLength() throws IOException {
        Scenario chain = read("examples/chain.epi", Map.of("m", 1000.0));
        for (Exporter exporter : List.of(new PythonExporter(), new XppExporter(), new AutoExporter())) {
            List<String> lines = export(exporter, chain).lines().toList();
            assertTrue(lines.size() < 20_000, exporter.id());
            int longest = exporter.id().equals("python") ? 4000 : exporter.id().equals("xpp") ? 1000 : 132;
            assertTrue(lines.stream().allMatch(line -> line.length() <= longest), exporter.id());
        }
        Scenario large = read("examples/chain.epi", Map.of("m", 1700.0));
        assertTrue(export(new XppExporter(), large).lines().count() < 5000, "XPPAUT crashes on more lines");
        Scenario longer = read("examples/chain.epi", Map.of("m", 2000.0));
        assertEquals(
                "too-large",
                assertThrows(AnalysisException.class, () -> export(new XppExporter(), longer))
                        .diagnostic()
                        .code());
    }

    @Test
    void autoLeavesOutAConservedTotalAndStartsWhereThereIsInfection() throws IOException {
        Scenario eradicated = read("releng/peers/closed.epi", Map.of("contacts", 0.1));
        assertTrue(export(new AutoExporter(), eradicated).contains("NDIM=2,"));
        EndemicStart start = EndemicStart.find(eradicated, Progress.NONE);
        assertTrue(start.state()[1] > 0);
        State state = new State(eradicated.start().names(), start.state());
        assertArrayEquals(new double[3], start.scenario().rates(state, 0).toArray(), 1e-3);
    }

    @Test
    void autoSaysWhenThereIsNoEndemicState() throws IOException {
        Scenario sir = read("examples/sir.epi", Map.of());
        assertEquals(
                "no-endemic-state",
                assertThrows(AnalysisException.class, () -> export(new AutoExporter(), sir))
                        .diagnostic()
                        .code());
    }

    @Test
    void latexHasTheEquationsAndTheValuesThatWereSet() throws IOException {
        String text = export(new LatexExporter(), read("examples/vaccination.epi", Map.of("phi", 0.25)));
        assertEquals(4, text.split("\\{dt}", -1).length - 1);
        assertTrue(text.contains("$0.25$ & $[0, \\allowbreak 1]$ & share of recruits vaccinated"), text);
    }

    private static Scenario read(String file, Map<String, Double> settings) throws IOException {
        return Objects.requireNonNull(
                ModelReader.read(ROOT.resolve(file), settings).scenario());
    }

    private static String export(Exporter exporter, Scenario scenario) {
        return exporter.export(scenario, Options.NONE, Progress.NONE);
    }
}
