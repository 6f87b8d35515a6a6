package org.epifold.analysis.eradication;

import static org.epifold.analysis.eradication.Models.analyse;
import static org.epifold.analysis.eradication.Models.assertClose;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.epifold.analysis.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Branches that continuation from the threshold alone would miss or misread, each with a closed form. */
class HardBranchesTest {
    private static final String SIS = """
            compartment S = 0.9
            infected compartment I = 0.1
            """;

    private static double[] values(List<SpecialPoint> points) {
        return points.stream().mapToDouble(SpecialPoint::value).toArray();
    }

    @Test
    void narrowClosedLoopFarFromThePresentValue() {
        EradicationResult result = analyse(SIS + """
                parameter T = 10 in [0, 40]
                infection S -> I : 4.05 * exp(-(T - 27.3)^2 / 20) * I^2 * S
                flow I -> S : I
                control T
                """);
        double half = Math.sqrt(20 * Math.log(4.05 / 4));
        assertArrayEquals(new double[] {27.3 - half, 27.3 + half}, values(result.folds()), 1e-9);
        assertEquals("it closes into a loop", result.branches().get(0).end());
    }

    @Test
    void branchThatLeavesTheRangeAndReturns() {
        EradicationResult result = analyse(Models.text("reinfection").replace("in [0, 30]", "in [1.9, 2.5]"));
        assertNull(result.threshold());
        assertEquals(2, result.equilibria().size());
        assertEquals("unreachable", result.eradication().reason());
    }

    @Test
    void reproductionNumberThatOnlyTouchesOneHasNoThreshold() {
        EradicationResult result = analyse(SIS + """
                parameter u = 1 in [0, 4]
                infection S -> I : 2 * S * I
                flow I -> S : (2 + (u - 2)^2) * I
                control u
                """);
        assertTrue(result.complete());
        assertNull(result.threshold());
        assertEquals("already-eradicated", result.eradication().reason());
    }

    @Test
    void rateThatJumps() {
        EradicationResult result = analyse(SIS + """
                parameter beta = 0.9 in [0, 5]
                infection S -> I : beta * S * I
                flow I -> S : if(I < 0.2, 1, 0.4) * I
                control beta
                """);
        assertClose(0.4 / 0.8, result.eradication().critical(), "critical");
        assertClose(1 - 0.4 / 0.9, result.equilibria().get(0).infected(), "equilibrium");
        assertTrue(Models.words(result).contains("a rate jumps"));
    }

    @Test
    void rangeInWhichTheModelStopsBeingDefined() {
        EradicationResult result = analyse(SIS + """
                parameter p = 1 in [0, 9]
                infection S -> I : (2 + sqrt(4 - p)) * S * I
                flow I -> S : I
                control p
                """);
        assertTrue(result.complete());
        assertTrue(Models.words(result).contains("R0 is not defined past p = 4"), Models.words(result));
        assertEquals("unreachable", result.eradication().reason());
    }

    @Test
    void symmetryBreaksBetweenTwoLikePatches() {
        EradicationResult result = analyse("""
                parameter beta = 6 in [0, 20]
                index P = 1..2
                compartment S[P] = 0.9
                infected compartment I[P] = 0.1
                for i in P {
                  infection S[i] -> I[i] : beta * S[i] * I[i]^2 + 0.001 * S[i] * I[3 - i]
                  flow I[i] -> S[i] : I[i]
                }
                control beta
                """);
        // Nearly uncoupled, each patch is low, middle or high, and all low is the disease-free state.
        assertEquals(3 * 3 - 1, result.equilibria().size());
        assertEquals(
                2 * 2 - 1,
                result.equilibria().stream()
                        .filter(e -> e.stability() == Stability.STABLE)
                        .count());
    }

    @Test
    void deathRateAsTheControlIsFollowedToWhereThePopulationIsClosed() {
        EradicationResult result = analyse(Models.example("reinfection").withControl("mu"));
        assertTrue(result.complete());
        assertEquals(2, result.equilibria().size());
        assertClose(
                Math.pow(Math.sqrt(2 * 7) - Math.sqrt(10), 2) / 6,
                result.eradication().critical(),
                "Safan's fold for mu");
    }

    @Test
    void reinfectionInAClosedPopulationPersistsAfterTheNaiveAreGone() {
        EradicationResult result = analyse(SIS + """
                parameter beta = 2
                compartment R = 0
                infection S -> I : beta * S * I
                infection R -> I : 3 * beta * R * I
                flow I -> R : 2.5 * I
                control beta
                """);
        assertEquals(Direction.DEGENERATE, result.threshold().direction());
        assertClose(2.5 / 3, result.eradication().critical(), "critical");
        assertClose(1 - 2.5 / 6, result.equilibria().get(0).infected(), "equilibrium");
    }

    @Test
    void sizeOfAClosedPopulationInWhichTheNaiveRunOut() {
        EradicationResult result = analyse("""
                parameter N = 1000
                compartment S = N - 1
                infected compartment I = 1
                compartment R = 0
                infection S -> I : 0.002 * S * I
                infection R -> I : 0.006 * R * I
                flow I -> R : 2.5 * I
                control N
                """);
        assertClose(2.5 / 0.006, result.eradication().critical(), "critical");
    }

    @Test
    void alleeEffectTakesTheStateThatTheStartLeadsToAndNamesTheOthers() {
        EradicationResult result = analyse("""
                parameter beta = 0.018
                compartment S = 60
                infected compartment I = 1
                S' = S * (1 - S / 100) * (S / 20 - 1) - beta * S * I
                I' = new(beta * S * I) - 1.2 * I
                control beta
                """);
        assertClose(100, result.diseaseFree().get("S"), "carrying capacity");
        assertArrayEquals(new double[] {1.2 / 60}, values(result.hopf()), 1e-11);
        assertTrue(Models.words(result).contains("the empty population; S = 20"));
    }

    @Test
    void resistanceThatArisesUnderTreatment() {
        EradicationResult result = analyse(SIS + """
                parameter tau = 0.5 in [0, 10]
                infected compartment J = 0
                infection S -> I : 3 * S * I
                infection S -> J : 1.5 * S * J
                flow I -> S : (1 + 0.9 * tau) * I
                flow I -> J : 0.1 * tau * I
                flow J -> S : J
                control tau
                """);
        assertTrue(result.complete());
        assertEquals("unreachable", result.eradication().reason());
        assertArrayEquals(
                new double[] {1 / 1.5, 1.5 / 3},
                result.equilibria().stream()
                        .mapToDouble(e -> e.state().get("S"))
                        .toArray(),
                1e-10);
        assertClose(2 / 1.5, result.strains().get(0).invasions().get(0).value(), "invasion");
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.5, 3})
    void strainsThatExcludeEachOtherCoexistOnlyWhenTheyTie(double beta) {
        EradicationResult result = analyse(SIS + "parameter beta = " + beta + """

                parameter gamma = 1
                infected compartment J = 0.1
                infection S -> I : beta * S * I
                infection S -> J : 2 * S * J
                flow I -> S : gamma * I
                flow J -> S : gamma * J
                control gamma
                """);
        assertTrue(result.complete());
        assertEquals(
                List.of(Stability.UNSTABLE, Stability.STABLE),
                result.equilibria().stream().map(Equilibrium::stability).toList());
        assertClose(1.1 * Math.max(beta, 2), result.eradication().critical(), "critical");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gamma", "beta"})
    void equallyFitStrainsMixInAnyProportion(String control) {
        EradicationResult result = analyse(SIS + """
                parameter beta = 2
                parameter gamma = 1
                infected compartment J = 0.1
                infection S -> I : beta * S * I
                infection S -> J : 2 * S * J
                flow I -> S : gamma * I
                flow J -> S : gamma * J
                """ + "control " + control);
        assertTrue(result.complete());
        assertEquals(2, result.equilibria().size());
        assertTrue(Models.words(result).contains("continuum"));
    }

    @Test
    void degenerateThresholdIsNoHopfPoint() {
        EradicationResult result = analyse(SIS + """
                parameter beta = 2
                infection S -> I : beta * S * I * (1 + I)
                flow I -> S : I
                """);
        assertEquals(Direction.DEGENERATE, result.threshold().direction());
        assertEquals(List.of(), result.hopf());
        assertEquals(List.of(), result.folds());
    }

    @Test
    void coinfectionIsNoStrainOfItsOwn() {
        EradicationResult result = analyse(SIS + """
                parameter beta = 2
                infected compartment J = 0
                infected compartment C = 0
                infection S -> I : beta * S * (I + C)
                infection S -> J : 3 * S * (J + C)
                infection I -> C : 3 * I * (J + C)
                infection J -> C : beta * J * (I + C)
                flow I -> S : I
                flow J -> S : J
                flow C -> I : C
                flow C -> J : C
                control beta
                """);
        assertEquals(
                List.of(List.of("I"), List.of("J")),
                result.strains().stream().map(Strain::infected).toList());
        assertClose(1.0 / 2 * 2 / 3, result.equilibria().get(2).state().get("C"), "independent infections");
    }

    @Test
    void sheddingIntoWaterIsNoGeneration() {
        EradicationResult result = analyse(SIS + """
                parameter beta = 3
                infected compartment W = 0
                infection S -> I : beta * S * W
                flow I -> S : I
                flow -> W : I
                flow W -> : 2 * W
                control beta
                """);
        assertClose(1.5, result.r0(), "R0");
        assertFalse(Models.words(result).contains("square"));
        assertTrue(Models.words(analyse(Models.example("chagas"))).contains("its square, 0.45,"));
    }

    @Test
    void controlThatIsNotYetUsedHasACriticalValueButNoEffort() {
        Eradication result = analyse(SIS + """
                parameter treatment = 0
                infection S -> I : 2 * S * I
                flow I -> S : (1 + treatment) * I
                control treatment
                """).eradication();
        assertClose(1, result.critical(), "critical");
        assertEquals(Double.NaN, result.effort());
        assertEquals("zero-control", result.reason());
    }

    @Test
    void unreachableIsToldInAPlannersWordsWithOtherLevers() {
        String words = Models.words(
                analyse(Models.example("vaccination").with("beta", 50).withControl("phi")));
        assertTrue(words.contains("No value of phi up to 1 eradicates the infection."), words);
        assertTrue(words.contains("psi above"), words);
    }

    @Test
    void unstableBranchBesideTheFoldGetsTheNoteOnLessEffort() {
        assertTrue(Models.words(analyse(Models.example("oscillation")))
                .contains("less effort may do, up to the Hopf point"));
        assertFalse(Models.words(analyse(Models.example("reinfection"))).contains("less effort"));
    }

    @Test
    void unfinishedSearchGivesNoFigure() {
        EradicationResult result = analyse("""
                parameter beta = 2
                index P = 1..9
                compartment S[P] = 0.9
                infected compartment I[P] = 0.1
                for i in P {
                  infection S[i] -> I[i] : beta * (1 + i / 10) * S[i] * I[i]
                  flow I[i] -> S[i] : I[i]
                }
                control beta
                """);
        assertFalse(result.complete());
        assertEquals(Eradication.without("unfinished", false), result.eradication());
    }

    @Test
    void searchCanBeCancelled() {
        AtomicInteger asked = new AtomicInteger();
        Scenario scenario = Models.example("dengue");
        assertThrows(
                CancellationException.class,
                () -> ModelKind.of(scenario.model())
                        .analyse(scenario, Detail.REPORT, () -> asked.incrementAndGet() > 20));
    }
}
