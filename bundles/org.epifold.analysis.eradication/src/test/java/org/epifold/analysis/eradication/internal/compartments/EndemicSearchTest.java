package org.epifold.analysis.eradication.internal.compartments;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.eradication.Detail;
import org.epifold.analysis.eradication.branch.BranchSearch;
import org.epifold.analysis.eradication.internal.continuation.BranchSet;
import org.epifold.analysis.eradication.internal.continuation.FollowedBranch;
import org.epifold.analysis.eradication.internal.effort.BranchReport;
import org.epifold.analysis.threshold.steady.ControlAxis;
import org.epifold.language.ModelReader;
import org.junit.jupiter.api.Test;

/** Equilibria that are offered to a search which has not looked for any. */
class EndemicSearchTest {
    /** With the first strain alone, S = 1 / b1 and I1 = 1 - S; likewise for the second. */
    private static final Scenario TWO_STRAINS = ModelReader.scenario("""
            parameter b1 = 2 in [0, 10]  parameter b2 = 4
            compartment S = 1  infected compartment I1 = 0  infected compartment I2 = 0
            flow -> S : 1  flow S -> : S  flow I1 -> : I1  flow I2 -> : I2
            infection S -> I1 : b1 * S * I1
            infection S -> I2 : b2 * S * I2
            control b1
            """);

    private static EndemicSearch search(boolean overControl) {
        ControlledSystem controlled = new ControlledSystem(TWO_STRAINS, TWO_STRAINS.parameter("b1"), Progress.NONE);
        ControlAxis axis = overControl ? BranchSearch.axis(TWO_STRAINS) : ControlAxis.TRANSMISSION;
        return new EndemicSearch(controlled, new BranchSet(axis, Progress.NONE), overControl);
    }

    @Test
    void anOfferedEquilibriumGivesTheWholeBranchOfItsStrainOnce() {
        EndemicSearch search = search(true);
        assertTrue(search.offer(new double[] {0.2, 0.8, 0}, 5));
        assertTrue(search.offer(new double[] {0.126, 0.87, 0}, 8));
        assertFalse(search.offer(new double[] {1, 0, 0}, 5));
        assertEquals(1, search.branches().all().size());
        FollowedBranch branch = search.branches().all().get(0);
        assertEquals(List.of("I1"), branch.curve().present());
        assertEquals(1, branch.extent()[0], 1e-8);
        assertEquals(
                0.5,
                BranchReport.equilibria(search.branches(), Detail.EFFORT).get(0).infected(),
                1e-10);
    }

    @Test
    void aSearchAtThePresentValuesTakesNoOthers() {
        EndemicSearch search = search(false);
        assertFalse(search.offer(new double[] {0.2, 0.8, 0}, 5));
        assertTrue(search.offer(new double[] {0.25, 0, 0.75}, 2));
        assertEquals(
                0.75,
                BranchReport.equilibria(search.branches(), Detail.EFFORT)
                        .get(0)
                        .state()
                        .get("I2"),
                1e-10);
    }
}
