package org.epifold.sbml.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.Stream;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.dynamics.TimeSeries;
import org.epifold.analysis.reading.Reading;
import org.epifold.language.EpiWriter;
import org.epifold.language.ModelReader;
import org.epifold.model.Model;
import org.epifold.model.Symbol;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.sbml.jsbml.Species;

/** The semantic cases of the SBML Test Suite, at the suite's own tolerances, directly and through the written text. */
class SbmlTestSuiteTest {
    @TestFactory
    Stream<DynamicTest> everyCasePasses() throws IOException {
        return Fixtures.files(Fixtures.shared("test-suite"), 3, ".xml").stream()
                .map(file -> DynamicTest.dynamicTest(file.getFileName().toString(), () -> check(file)));
    }

    private static void check(Path file) throws IOException {
        Reading read = Fixtures.read(file);
        compare(file, Fixtures.scenario(read));
        compare(file, ModelReader.scenario(EpiWriter.write(read)));
    }

    private static void compare(Path file, Scenario scenario) throws IOException {
        String number = file.getFileName().toString().substring(0, 5);
        Properties settings = new Properties();
        try (Reader in = Files.newBufferedReader(file.resolveSibling(number + "-settings.txt"))) {
            settings.load(in);
        }
        Map<String, double[]> expected = Fixtures.columns(file.resolveSibling(number + "-results.csv"));
        double[] times = Objects.requireNonNull(expected.remove("time"));
        Model model = scenario.model();
        List<String> names = Stream.of(model.getCompartments(), model.getParameters(), model.getDefinitions())
                .flatMap(List::stream)
                .map(Symbol::getName)
                .toList();
        TimeSeries series = Fixtures.simulate(scenario, times, names);
        org.sbml.jsbml.Model sbml = SbmlSource.of(
                        Screening.of(Files.readAllBytes(file), new ArrayList<>(), Progress.NONE))
                .model();
        List<String> amounts = List.of(settings.getProperty("amount").strip().split("\\s*,\\s*"));
        expected.forEach((id, values) -> {
            for (int row = 0; row < times.length; row++) {
                double got = value(series, names, sbml, id, row);
                Species species = sbml.getSpecies(id);
                if (species != null && species.getCompartmentInstance().getSpatialDimensions() != 0) {
                    int power = (amounts.contains(id) ? 1 : 0) - (species.hasOnlySubstanceUnits() ? 1 : 0);
                    got *= Math.pow(value(series, names, sbml, species.getCompartment(), row), power);
                }
                double allowed = Double.parseDouble(settings.getProperty("absolute"))
                        + Double.parseDouble(settings.getProperty("relative")) * Math.abs(values[row]);
                assertEquals(
                        values[row],
                        got,
                        Double.isFinite(allowed) ? allowed : 0,
                        number + ": " + id + " at " + times[row]);
            }
        });
    }

    /** A compartment of size 1 is not in the graph. */
    private static double value(TimeSeries series, List<String> names, org.sbml.jsbml.Model sbml, String id, int row) {
        return !names.contains(id) && sbml.containsCompartment(id) ? 1 : series.series(id)[row];
    }
}
