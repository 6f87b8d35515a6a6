package org.epifold.analysis.dynamics.internal.sensitivity;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Parallel;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Range;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.dynamics.Sampling;
import org.epifold.analysis.dynamics.command.SensitivityAnalysis;
import org.epifold.analysis.dynamics.internal.Models;
import org.epifold.analysis.eradication.ModelKind;
import org.junit.jupiter.api.Test;

class SamplingTest {
    private static final Range UNIT = new Range(0, 1);

    private static Sampling sample(Scenario scenario, String options) {
        return Objects.requireNonNull(new SensitivityAnalysis()
                .run(scenario, Models.options(options), Progress.NONE)
                .sampling());
    }

    @Test
    void theDesignHasOneValueInEachStratum() {
        for (double[] row : LatinHypercube.draw(List.of(new Range(2, 52), new Range(2, 52)), 50, 3)) {
            assertArrayEquals(
                    IntStream.range(2, 52).toArray(),
                    Arrays.stream(row).mapToInt(x -> (int) x).sorted().toArray());
        }
    }

    /** For a difference of two uniform variables each rank correlation is 0.7, so each partial one 0.7 / √0.51. */
    @Test
    void rankCorrelationsAreRightOnAKnownFunction() {
        double[][] x = LatinHypercube.draw(List.of(UNIT, UNIT, UNIT), 20_000, 1);
        double[] y = IntStream.range(0, 20_000)
                .mapToDouble(s -> Math.exp(5 * (x[0][s] - x[1][s])))
                .toArray();
        double[] partial = RankCorrelation.partial(x, y);
        assertEquals(0.7 / Math.sqrt(0.51), partial[0], 0.002);
        assertEquals(-0.7 / Math.sqrt(0.51), partial[1], 0.002);
        assertEquals(0, partial[2], 0.03);
    }

    @Test
    void forTwoInputsTheyFollowFromSpearmansCoefficients() {
        double[][] x = LatinHypercube.draw(List.of(UNIT, UNIT), 30, 2);
        double[] y = IntStream.range(0, 30)
                .mapToDouble(s -> Math.floor(5 * Math.sin(3 * x[0][s]) + 4 * x[1][s]))
                .toArray();
        SpearmansCorrelation spearman = new SpearmansCorrelation();
        double among = spearman.correlation(x[0], x[1]);
        double other = spearman.correlation(x[1], y);
        double expected =
                (spearman.correlation(x[0], y) - among * other) / Math.sqrt((1 - among * among) * (1 - other * other));
        assertEquals(expected, RankCorrelation.partial(x, y)[0], 1e-12);
    }

    @Test
    void anOutputOfOneInputHasNoCorrelationWithTheOthers() {
        double[][] x = LatinHypercube.draw(List.of(UNIT, UNIT), 100, 2);
        assertArrayEquals(new double[] {1, 0}, RankCorrelation.partial(x, x[0]), 1e-12);
        assertTrue(Double.isNaN(RankCorrelation.partial(x, new double[100])[0]));
    }

    @Test
    void samplesTheDeclaredRangesAndIsTheSameForASeed() {
        Scenario scenario = Models.example("reinfection");
        Sampling sampling = sample(scenario, "--samples 200 --seed 4");
        assertEquals(List.of("alpha", "mu"), sampling.fixed());
        assertEquals(0, sampling.failed());
        assertEquals(1 - 1.0015 / 20, sampling.backwardShare(), 1.0 / 200);
        assertEquals(15 / 10.015, sampling.quantiles().get(0).get(2), 0.015);
        double[][] x = LatinHypercube.draw(List.copyOf(sampling.varied().values()), 200, 4);
        double[] efforts = IntStream.range(0, 200)
                .mapToDouble(s -> x[0][s] / Models.criticalBeta(x[1][s], 10, 0.015))
                .sorted()
                .toArray();
        assertEquals(
                (efforts[99] + efforts[100]) / 2, sampling.quantiles().get(2).get(2), 1e-7);
        assertEquals(sampling, sample(scenario, "--samples 200 --seed 4"));
    }

    @Test
    void countsTheSamplesThatFail() {
        ModelKind fragile = (ModelKind) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {ModelKind.class}, (proxy, method, arguments) -> {
                    if (method.getName().equals("analyse")
                            && arguments[0] instanceof Scenario at
                            && at.value(at.parameter("r")) > 15) {
                        throw AnalysisException.unfinished("The solver gave up.");
                    }
                    return method.invoke(ModelKind.of(Models.example("sir").model()), arguments);
                });
        assertEquals(
                Map.of("The solver gave up.", 10),
                LatinHypercube.analyse(Models.example("reinfection"), fragile, List.of(), 40, 1, Progress.NONE)
                        .failures());
    }

    @Test
    void needsADeclaredRange() {
        Scenario scenario = Models.example("reinfection");
        assertThrows(AnalysisException.class, () -> sample(scenario, "--samples 10 --vary mu"));
    }

    @Test
    void canBeCancelledOnAllCores() {
        assertThrows(CancellationException.class, () -> Parallel.map(100, "Counting", () -> true, k -> k));
    }
}
