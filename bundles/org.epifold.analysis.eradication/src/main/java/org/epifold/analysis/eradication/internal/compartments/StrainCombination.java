package org.epifold.analysis.eradication.internal.compartments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.epifold.analysis.threshold.steady.AutonomousSystem;
import org.epifold.numerics.linear.LinearForm;
import org.jspecify.annotations.Nullable;

/**
 * A combination of strains, with what its equilibria have in common.
 *
 * @param infected the infected compartments that the strains fill
 * @param cores the core of each strain
 * @param support the compartments that can be occupied, in rising order
 * @param totals those that the flows conserve on the support
 * @param sources for each of them, the sum of the disease-free state that fixes it
 * @param isolated false if the totals depend on the course of the epidemic, so that equilibria form a continuum
 */
record StrainCombination(
        BitSet infected,
        List<int[]> cores,
        int[] support,
        List<LinearForm> totals,
        List<LinearForm> sources,
        boolean isolated) {

    /** Null if the flows allow no equilibrium with all these strains. */
    static @Nullable StrainCombination of(
            AutonomousSystem work, StrainStructure structure, EquilibriumSupport signs, BitSet infected) {
        int[] all = structure.support(infected);
        int[] support = signs.within(work, all);
        List<int[]> cores = new ArrayList<>();
        for (StrainCompartments strain : structure.within(infected)) {
            cores.add(Arrays.stream(strain.core())
                    .filter(i -> Arrays.binarySearch(support, i) >= 0)
                    .toArray());
            if (cores.get(cores.size() - 1).length == 0) {
                return null;
            }
        }
        List<LinearForm> totals = work.conservedTotals(support);
        if (support.length == all.length) {
            return new StrainCombination(infected, cores, support, totals, totals, true);
        }
        List<LinearForm> wider = work.conservedTotals(all);
        List<LinearForm> sources = new ArrayList<>();
        boolean isolated = true;
        for (LinearForm total : totals) {
            Optional<LinearForm> source = wider.stream()
                    .filter(form -> Arrays.stream(form.members()).anyMatch(i -> i == total.pivot()))
                    .findFirst();
            isolated &= source.isPresent() && !sources.contains(source.get());
            sources.add(source.orElse(total));
        }
        return new StrainCombination(infected, cores, support, totals, sources, isolated);
    }
}
