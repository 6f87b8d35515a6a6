package org.epifold.analysis.symbolic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.epifold.analysis.Block;
import org.epifold.analysis.Progress;
import org.epifold.analysis.symbolic.CausesResult.Cure;
import org.epifold.language.ModelReader;
import org.junit.jupiter.api.Test;

class CausesTest {
    private static CausesResult causes(String example, String settings) {
        return CausesResult.of(Examples.scenario(example, settings), 600, Progress.NONE);
    }

    private static List<String> proved(CausesResult result) {
        return result.cures().stream()
                .filter(Cure::proved)
                .map(cure -> cure.values().toString())
                .toList();
    }

    @Test
    void crowdingAddsNothingWhereTheInfectionLeavesThePopulationAsItIs() {
        // N' = (b - d - c N) N holds whatever the infection does, so the deaths are linear along w.
        CausesResult result = CausesResult.of(ModelReader.scenario("""
                parameter beta = 0.0007  parameter b = 0.4  parameter d = 0.1429  parameter c = 2.279e-4
                compartment S = 1000
                infected compartment E = 10
                infected compartment I = 10
                let N = S + E + I
                let f = d + c * N
                flow -> S : b * N  flow E -> I : 0.1 * E
                infection S -> E : beta * S * I
                flow S -> : f * S  flow E -> : f * E  flow I -> : f * I
                """), 600, Progress.NONE);
        assertEquals(
                List.of("S -> E"),
                result.contributions().stream().map(CausesResult.Share::flow).toList());
    }

    @Test
    void tuberculosisNeedsReinfection() {
        CausesResult result = causes("tuberculosis", "");
        assertEquals(
                new Block.Verdict(
                        "The backward bifurcation needs eta_r > 0 (relative risk of re-infection). With eta_r = 0"
                                + " it is forward for all values of the others (proved)."),
                result.summary().get(0));
        assertEquals(
                5.178420839432e-07,
                result.contributions().stream()
                        .mapToDouble(CausesResult.Share::value)
                        .sum(),
                1e-15);
        CausesResult.Share largest = result.contributions().get(0);
        assertTrue(Examples.text("tuberculosis")
                .lines()
                .toList()
                .get(largest.place().line() - 1)
                .contains("eta_r * lambda"));
    }

    @Test
    void vaccinationHasTheCuresOfGumelsTheorem4() {
        assertTrue(
                proved(causes("vaccination", "")).containsAll(List.of("{psi=1}", "{omega_r=0}", "{omega_r=omega_v}")));
    }

    @Test
    void aCureThatEndsTransmissionIsLeftOut() {
        List<String> cures = proved(causes("chagas", ""));
        assertEquals(List.of("{gamma=0}", "{gamma=mu1}"), cures);
    }

    @Test
    void westNileNeedsTheDeathsOfEitherHost() {
        CausesResult result = causes("west-nile", "");
        assertTrue(proved(result).contains("{d_B=0, d_I=0, d_H=0}"));
        List<Integer> sizes =
                result.cures().stream().map(cure -> cure.settings().size()).toList();
        assertEquals(2, sizes.get(0));
        assertEquals(sizes.stream().sorted().toList(), sizes);
    }

    @Test
    void aForwardModelGetsValuesThatMakeItBackward() {
        Map<String, Double> values =
                Objects.requireNonNull(causes("reinfection", "r=0.5").witness()).settings();
        assertTrue(values.getOrDefault("r", 0.5)
                > 1 + values.getOrDefault("mu", 0.015) / values.getOrDefault("alpha", 10.0));
    }

    @Test
    void aModelThatIsNeverBackwardIsProvedSo() {
        CausesResult result = causes("vector-host", "");
        assertTrue(Objects.requireNonNull(result.always()).proved());
        assertEquals(List.of(), result.cures());
    }

    @Test
    void aCureThatRestsOnASquareIsProved() {
        // For a long latency, -a goes as P^2 - 3 x P + 3 x^2, which has no real root.
        assertTrue(proved(causes("risk-groups", "")).contains("{mu=1, gamma=1, delta=1}"));
    }

    @Test
    void aCancelledSearchIsUnfinished() {
        CausesResult result = CausesResult.of(Examples.scenario("chagas", ""), 60, () -> true);
        assertFalse(result.complete());
        assertTrue(Examples.words(result).contains("cancelled"));
    }
}
