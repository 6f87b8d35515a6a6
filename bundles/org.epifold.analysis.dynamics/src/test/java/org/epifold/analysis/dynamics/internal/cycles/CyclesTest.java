package org.epifold.analysis.dynamics.internal.cycles;

import static org.epifold.analysis.dynamics.internal.Models.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import org.epifold.analysis.DynamicalSystem;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.State;
import org.epifold.analysis.dynamics.CyclesResult;
import org.epifold.analysis.dynamics.CyclesResult.Bifurcation;
import org.epifold.analysis.dynamics.CyclesResult.Cycle;
import org.epifold.analysis.dynamics.CyclesResult.Kind;
import org.epifold.analysis.dynamics.internal.Models;
import org.epifold.analysis.eradication.SpecialPoint;
import org.epifold.analysis.eradication.Stability;
import org.epifold.analysis.threshold.steady.ControlAxis;
import org.junit.jupiter.api.Test;

class CyclesTest {
    /** A planar system in x and y, written for S = exp(x) and I = exp(y). The logarithm of Z follows size times x. */
    private static Scenario planar(double p, double size, String dx, String dy) {
        return Models.of("""
model Planar
parameter p = %s in [-2, %s]
compartment S = 2
infected compartment I = 1
let x = log(S)
compartment Z = 1
flow -> Z : Z * (%s * log(S) - log(Z))
let y = log(I)
let q = x^2 + y^2
flow -> S : S * (%s)
infection -> I : I * (%s)
control p
""".formatted(p, p + 1, size, dx, dy));
    }

    private static ControlAxis axis(Scenario scenario) {
        return ControlAxis.of(scenario.value(scenario.parameter("p")), scenario.range(scenario.parameter("p")));
    }

    private static CycleBranches from(Scenario scenario, double x, double... hopf) {
        State state = new State(List.of("S", "I", "Z"), new double[] {Math.exp(x), 1, Math.exp(x)});
        return new CycleBranches(
                axis(scenario),
                Arrays.stream(hopf)
                        .mapToObj(value -> HopfPoint.of(
                                scenario,
                                new SpecialPoint(value, 1, state, 1, false, 0),
                                axis(scenario),
                                Progress.NONE))
                        .toList());
    }

    /** With r' = r growth(r²) and a period of 2π. */
    private static Scenario radial(double p, double size, String growth) {
        return planar(p, size, "x * (" + growth + ") - y", "y * (" + growth + ") + x");
    }

    private static List<Kind> kinds(CycleBranches found) {
        assertEquals(List.of(), found.lost);
        return found.bifurcations.stream().map(Bifurcation::kind).toList();
    }

    @Test
    void bautinsNormalFormHasAFoldAndTwoCycles() {
        double p = -new SplittableRandom(17).nextDouble(0.1, 0.9);
        CycleBranches found = from(radial(p, 1, "(p + 2 * q - q^2) / 10"), 0, 0);
        assertEquals(List.of(Kind.SUBCRITICAL_HOPF, Kind.CYCLE_FOLD), kinds(found));
        assertClose(-1, found.bifurcations.get(1).value(), 1e-8);
        assertEquals(2, found.at(p).size());
        for (Cycle cycle : found.at(p)) {
            double radius = Math.sqrt(1 + (cycle.stability() == Stability.STABLE ? 1 : -1) * Math.sqrt(1 + p));
            assertClose(2 * Math.PI, cycle.period(), 1e-8);
            assertClose(Math.exp(-radius), cycle.min().get("I"), 1e-6);
            assertClose(Math.exp(radius), cycle.max().get("S"), 1e-7);
        }
    }

    @Test
    void aTroughBelowTenToTheMinusTwentyKeepsItsDigits() {
        Scenario scenario = radial(1, 70, "p - q");
        Shooting.Start start = Objects.requireNonNull(
                Settling.cycle(scenario, 1, new double[] {3, 1, 1}, axis(scenario), Progress.NONE));
        assertClose(
                Math.exp(-70 / Math.sqrt(2)),
                start.curve().cycle(start.point(), Stability.STABLE).min().get("Z"),
                1e-7);
    }

    @Test
    void aBranchBetweenTwoHopfPointsIsFollowedOnceEvenFromRightBesideOne() {
        double p = 1 - 1e-5;
        CycleBranches found = from(radial(p, 1, "1 - p^2 - q"), 0, -1, 1);
        assertEquals(List.of(Kind.SUPERCRITICAL_HOPF, Kind.SUPERCRITICAL_HOPF), kinds(found));
        assertEquals(1, found.branches.size());
        assertClose(Math.sqrt(1 - p * p), Math.log(found.at(p).get(0).max().get("S")), 1e-4);
    }

    /** The cycle is the level p of the energy, and the level 0 is a saddle's loop. */
    @Test
    void aLevelOfEnergyEndsInAHomoclinicOrbit() {
        CycleBranches found =
                from(planar(-0.1, 1, "y", "x - x^2 + y * (p - y^2 / 2 + x^2 / 2 - x^3 / 3)"), 1, -1.0 / 6);
        assertEquals(List.of(Kind.SUPERCRITICAL_HOPF, Kind.HOMOCLINIC), kinds(found));
        assertEquals(0, found.bifurcations.get(1).value(), 1e-9);
    }

    @Test
    void aSimulationFindsAClosedBranchThatHasNoHopfPoint() {
        Scenario scenario = radial(0.1, 1, "(0.25 - p^2 - (q - 1)^2) / 4");
        CycleBranches found = from(scenario, 0);
        assertTrue(found.offer(Objects.requireNonNull(
                Settling.cycle(scenario, 0.1, new double[] {3, 1, 1}, axis(scenario), Progress.NONE))));
        assertEquals(List.of(Kind.CYCLE_FOLD, Kind.CYCLE_FOLD), kinds(found));
        found.bifurcations.forEach(fold -> assertClose(0.5, Math.abs(fold.value()), 1e-8));
        assertEquals(2, found.at(0.1).size());
    }

    /** Rössler's system with a = b = 0.2 doubles its period at c = 2.83245, and again at 3.83736. */
    @Test
    void roesslersCyclesDouble() {
        Scenario scenario = Models.of("""
model Roessler
parameter p = 2.5 in [2, 4]
compartment X = 21
compartment Y = 21
infected compartment Z = 1
flow -> X : 20 - Y - Z
flow -> Y : X - 20 + 0.2 * (Y - 20)
infection -> Z : 0.2 + Z * (X - 20 - p)
control p
""");
        CycleBranches found = from(scenario, 0);
        for (double value : new double[] {2.5, 3.5}) {
            assertTrue(found.offer(Objects.requireNonNull(
                    Settling.cycle(scenario, value, scenario.start().toArray(), axis(scenario), Progress.NONE))));
        }
        assertEquals(List.of(Kind.PERIOD_DOUBLING, Kind.PERIOD_DOUBLING), kinds(found));
        assertClose(2.83245, found.bifurcations.get(0).value(), 1e-4);
        assertClose(3.83736, found.bifurcations.get(1).value(), 1e-4);
    }

    @Test
    void simulationsOnEitherSideOfTheLastAttractorEndAsTheVerdictSays() {
        Scenario scenario = Models.example("oscillation");
        CyclesResult result = CyclesResult.of(scenario, Progress.NONE);
        Bifurcation last = Objects.requireNonNull(result.lastAttractor());
        assertEquals(Kind.SUBCRITICAL_HOPF, last.kind());
        assertTrue(result.effort() < result.equilibria().eradication().effort());
        for (double side : new double[] {0.99, 1.01}) {
            double[] state = Objects.requireNonNull(result.equilibria().hopf())
                    .get(0)
                    .state()
                    .toArray();
            DynamicalSystem.of(scenario.with("beta", side * last.value()))
                    .integrator(1e-8)
                    .run(state, 20_000, (end, at) -> true);
            assertEquals(side > 1, state[1] > 1);
        }
    }
}
