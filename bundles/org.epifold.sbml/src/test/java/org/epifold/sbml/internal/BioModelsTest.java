package org.epifold.sbml.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.dynamics.TimeSeries;
import org.epifold.analysis.reading.Reading;
import org.epifold.language.EpiWriter;
import org.epifold.language.ModelReader;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.function.ThrowingConsumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Published epidemic models, against the course that libSBML and SciPy give them. */
class BioModelsTest {
    @TestFactory
    Stream<DynamicTest> everySpeciesFollowsTheReference() throws IOException {
        return eachModel(file -> {
            Map<String, double[]> expected =
                    Fixtures.columns(Path.of(file.toString().replace(".xml", ".csv")));
            double[] times = Objects.requireNonNull(expected.remove("time"));
            Reading read = Fixtures.read(file);
            for (Scenario scenario : List.of(Fixtures.scenario(read), ModelReader.scenario(EpiWriter.write(read)))) {
                TimeSeries series = Fixtures.simulate(scenario, times, expected.keySet());
                expected.forEach((id, values) -> {
                    double peak = Arrays.stream(values)
                            .filter(Double::isFinite)
                            .map(Math::abs)
                            .max()
                            .orElseThrow();
                    assertArrayEquals(values, series.series(id), 1e-5 * peak, file.getFileName() + " " + id);
                });
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> thereIsAnR0OrAReasonWhyNot() throws IOException {
        return eachModel(file -> {
            Reading read = Fixtures.read(file);
            assertEquals("inferred-infected", read.diagnostics().get(0).code());
            boolean explained = read.diagnostics().stream()
                    .anyMatch(one -> one.isError() || one.code().equals("time-dependent"));
            assertTrue(explained || Fixtures.r0(Fixtures.scenario(read)) >= 0);
        });
    }

    /** The lists in index.csv are model-labelled. Two leave out a species that becomes infectious unaided. */
    @TestFactory
    Stream<DynamicTest> theGuessOfTheInfectedIsTheListed() throws IOException {
        List<String> index = Files.readAllLines(Fixtures.shared("biomodels").resolve("index.csv"));
        return eachModel(file -> {
            String id = file.getFileName().toString().replace(".xml", "");
            String row = index.stream()
                    .filter(line -> line.startsWith(id))
                    .findFirst()
                    .orElseThrow();
            String listed = row.replaceAll("\"[^\"]*\"", "").split(",", -1)[4]
                    + Map.of("BIOMD0000000882", ";Removal", "BIOMD0000000983", ";Q")
                            .getOrDefault(id, "");
            assertEquals(
                    new TreeSet<>(List.of(listed.split(";"))),
                    new TreeSet<>(
                            Fixtures.infected(Fixtures.read(file).scenario().model())));
        });
    }

    /** The files' own numbers leave out natural deaths (249), or the few who are not susceptible at the start. */
    @ParameterizedTest
    @CsvSource({"249, R0_1, 2e-3", "956, Ro, 1e-6", "962, R, 1e-4", "979, R_fixed, 1e-12"})
    void r0IsTheOneThatTheFileHolds(String number, String name, double share) throws IOException {
        Scenario scenario = Fixtures.scenario(
                Fixtures.read(Fixtures.shared("biomodels").resolve("BIOMD0000000" + number + ".xml")));
        double own =
                Fixtures.simulate(scenario, new double[] {0, 1}, List.of(name)).series(name)[0];
        assertEquals(own, Fixtures.r0(scenario), share * own);
    }

    private static Stream<DynamicTest> eachModel(ThrowingConsumer<Path> check) throws IOException {
        return DynamicTest.stream(
                Fixtures.files(Fixtures.shared("biomodels"), 1, ".xml").stream(),
                file -> file.getFileName().toString(),
                check);
    }
}
