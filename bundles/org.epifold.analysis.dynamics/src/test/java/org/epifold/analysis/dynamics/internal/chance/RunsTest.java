package org.epifold.analysis.dynamics.internal.chance;

import static org.epifold.analysis.dynamics.internal.Models.assertClose;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Objects;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.dynamics.Ensemble;
import org.epifold.analysis.dynamics.internal.Models;
import org.junit.jupiter.api.Test;

/** Where individuals act independently, the master equation is solved by binomial and Poisson distributions. */
class RunsTest {
    private static final int RUNS = 1500;

    private static Ensemble run(String text) {
        Scenario scenario = Models.of(text);
        return Ensemble.of(scenario, scenario.start(), new double[] {2}, List.of("I", "R"), RUNS, 1, Progress.NONE);
    }

    private static String decay(int n, String rate) {
        return "parameter g = 1\ninfected compartment I = " + n + "\ncompartment R = 0\nflow I -> R : " + rate + "\n";
    }

    /** Within four standard errors. */
    private static void assertMoments(double mean, double variance, Ensemble ensemble) {
        Ensemble.Band band = Objects.requireNonNull(ensemble.bands().get("I"));
        assertEquals(mean, band.mean()[0], 4 * Math.sqrt(variance / RUNS));
        assertClose(variance, band.variance()[0], 4 * Math.sqrt(3.0 / RUNS));
    }

    private static void assertBinomial(int n, double p, Ensemble ensemble) {
        assertMoments(n * p, n * p * (1 - p), ensemble);
    }

    @Test
    void exactJumpsFollowTheMasterEquation() {
        Ensemble ensemble = run(decay(10, "I"));
        assertBinomial(10, Math.exp(-2), ensemble);
        assertEquals(Math.pow(1 - Math.exp(-2), 10), ensemble.extinct()[0], 0.04);
        assertFalse(ensemble.leapt());
        assertArrayEquals(ensemble.extinct(), run(decay(10, "I")).extinct());
    }

    @Test
    void soDoLeaps() {
        Ensemble ensemble = run(decay(20_000, "I"));
        assertBinomial(20_000, Math.exp(-2), ensemble);
        assertTrue(ensemble.leapt());
        // Here chance is smaller than the error of the midpoint rule, which is 0.02² / 6 for each factor e.
        assertClose(
                1e9 * Math.exp(-2),
                Objects.requireNonNull(run(decay(1_000_000_000, "I")).bands().get("I"))
                        .mean()[0],
                2e-4);
        double growth = Math.exp(1);
        assertMoments(
                5000 * growth, 5000 * 3 * growth * (growth - 1), run(decay(5000, "0.5 * I") + "infection -> I : I"));
    }

    @Test
    void seasonalRatesAreHonoured() {
        for (int n : new int[] {10, 20_000}) {
            assertBinomial(n, Math.exp(-2 - (1 - Math.cos(4)) / 2), run(decay(n, "(1 + sin(2 * t)) * I")));
        }
    }

    @Test
    void pulsesActAtEachMultipleOfTheirInterval() {
        assertMoments(1, 0, run(decay(16, "0 * I") + "every 0.5 { I = I / 2; R = R + I / 2 }"));
    }

    @Test
    void eventsActOnTimeAndKeepTheTotal() {
        assertBinomial(30, Math.exp(-0.7), run(decay(30, "g * I") + "when t >= 0.7 { g = 0 }"));
        Ensemble halved = run(decay(5, "0 * I") + "when t >= 1 { I = I / 2; R = R + I / 2 }");
        assertMoments(2.5, 0.25, halved);
        assertEquals(
                5,
                halved.bands().values().stream()
                        .mapToDouble(band -> band.mean()[0])
                        .sum(),
                1e-12);
    }
}
