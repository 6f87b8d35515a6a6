package org.epifold.analysis.dynamics.internal.plan;

import static org.epifold.analysis.dynamics.internal.Models.assertClose;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.dynamics.MixResult;
import org.epifold.analysis.dynamics.internal.Models;
import org.junit.jupiter.api.Test;

class CheapestMixTest {
    /** Two patches of SIS. Their R0 are 4 (1 - a)(1 - b) and 2 (1 - c). */
    private static final Scenario PATCHES = Models.of("""
    parameter a = 0 in [0, 1]
    parameter b = 0 in [0, 0.9]
    parameter c = 0 in [0, 1]
    parameter gamma = 1
    compartment S = 0.9
    compartment U = 0.9
    infected compartment I = 0.1
    infected compartment J = 0.1
    infection S -> I : 4 * (1 - a) * (1 - b) * S * I
    infection U -> J : 2 * (1 - c) * U * J
    flow I -> S : gamma * I
    flow J -> U : gamma * J
    """);

    private static MixResult optimise(Scenario scenario, String levers, String cost) {
        return MixResult.of(scenario, List.of(levers.split(",")), cost, Progress.NONE);
    }

    private static void assertValues(MixResult.Mix mix, double... expected) {
        assertArrayEquals(
                expected, mix.parameters().values().stream().mapToDouble(x -> x).toArray(), 1e-4);
    }

    @Test
    void aScanOfTheClosedFormNeverBeatsIt() {
        SplittableRandom random = new SplittableRandom(1);
        for (int k = 0; k < 3; k++) {
            double r = random.nextDouble(2, 10);
            double weight = random.nextDouble(0.5, 4);
            MixResult result = optimise(
                    Models.example("levers").with("r", r), "distance,treat", "distance^2 + " + weight + " * treat^2");
            DoubleUnaryOperator needed = treat -> Math.max(0, 1 - Models.criticalBeta(r, 10 + 40 * treat, 0.015) / 15);
            double least = IntStream.rangeClosed(0, 100_000)
                    .mapToDouble(i -> i / 1e5)
                    .map(treat -> Math.pow(needed.applyAsDouble(treat), 2) + weight * treat * treat)
                    .min()
                    .orElseThrow();
            assertClose(least, result.best().cost(), 2e-5);
            List<Double> values = List.copyOf(result.best().parameters().values());
            assertTrue(values.get(0) > needed.applyAsDouble(values.get(1)));
            assertEquals(MixResult.Limit.FOLD, result.limit());
        }
    }

    @Test
    void theCheaperOfTwoLocalOptimaIsFound() {
        assertValues(optimise(PATCHES.with("c", 1), "a,b", "a + 1.02 * b").best(), 0.75, 0);
        assertValues(optimise(PATCHES.with("c", 1), "a,b", "1.02 * a + b").best(), 0, 0.75);
    }

    @Test
    void theOptimumMayLieWhereTwoThresholdsMeet() {
        MixResult result = optimise(PATCHES, "a,b,c", "-log(1 - a) * a - log(1 - b) * b + c");
        assertValues(result.best(), 0.5, 0.5, 0.5);
        assertEquals(MixResult.Limit.THRESHOLD, result.limit());
    }

    @Test
    void aLeverNeedsNoRange() {
        assertValues(optimise(PATCHES, "gamma", "gamma").best(), 4);
    }

    @Test
    void theNearestIsGivenWhereNoneEradicates() {
        MixResult result = optimise(PATCHES.with("c", 1).with("gamma", 0.2), "b", "b");
        assertEquals(MixResult.Limit.UNREACHABLE, result.limit());
        assertValues(result.best(), 0.9);
        assertClose(2, result.best().transmission(), 1e-8);
    }

    @Test
    void aCostInTheStateOrWithoutEndIsRefused() {
        assertThrows(AnalysisException.class, () -> optimise(PATCHES, "a", "a + I"));
        assertThrows(AnalysisException.class, () -> optimise(PATCHES, "gamma", "-gamma"));
    }
}
