package org.epifold.sbml.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.dynamics.internal.simulation.TimeSeries;
import org.epifold.language.internal.ModelReader;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.function.ThrowingConsumer;

/** Published epidemic models, against the course that libSBML and SciPy give them. */
class BioModelsTest {
    @TestFactory
    Stream<DynamicTest> everySpeciesFollowsTheReference() throws IOException {
        return eachModel(file -> {
            Map<String, double[]> expected =
                    Fixtures.columns(Path.of(file.toString().replace(".xml", ".csv")));
            double[] times = Objects.requireNonNull(expected.remove("time"));
            SbmlImport read = Fixtures.read(file);
            for (Scenario scenario :
                    List.of(Fixtures.scenario(read), ModelReader.scenario(Objects.requireNonNull(read.text())))) {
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

    private static Stream<DynamicTest> eachModel(ThrowingConsumer<Path> check) throws IOException {
        return DynamicTest.stream(
                Fixtures.files(Fixtures.shared("biomodels"), 1, ".xml").stream(),
                file -> file.getFileName().toString(),
                check);
    }
}
