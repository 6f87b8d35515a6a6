package org.epifold.analysis.regions.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.regions.BifurcationCurve;
import org.epifold.analysis.regions.BifurcationPoint;
import org.epifold.analysis.regions.RegionsResult;
import org.epifold.analysis.regions.Vertex;
import org.epifold.language.ModelReader;

/** Models and windows for the tests. */
final class Planes {
    private Planes() {}

    static Scenario example(String name) {
        try {
            return ModelReader.scenario(
                    Files.readString(Path.of(System.getProperty("epifold.root"), "examples", name + ".epi")));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    static Options axes(String x, String y) {
        return Options.NONE.with("x", x).with("y", y);
    }

    static RegionsResult regions(Scenario scenario, Options options) {
        RegionsResult result = new RegionsAnalysis().run(scenario, options, Progress.NONE);
        assertEquals(List.of(), result.gaps());
        return result;
    }

    static <T> T only(List<T> items) {
        assertEquals(1, items.size(), items::toString);
        return items.get(0);
    }

    /** Asserts that x is this function of y, to eight digits, at twenty or more points. */
    static void follows(BifurcationCurve curve, DoubleUnaryOperator x) {
        assertTrue(curve.points().size() >= 20);
        for (Vertex point : curve.points()) {
            assertEquals(x.applyAsDouble(point.y()), point.x(), 1e-8 * point.x(), point::toString);
        }
    }

    static void lies(BifurcationPoint point, double x, double y, double tolerance) {
        assertEquals(x, point.x(), tolerance * x, point::toString);
        assertEquals(y, point.y(), tolerance * y, point::toString);
    }
}
