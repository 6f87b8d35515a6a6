package org.epifold.analysis.eradication.internal.compartments;

import java.util.Arrays;
import java.util.List;
import org.epifold.analysis.internal.system.CompiledSystem;
import org.epifold.analysis.threshold.internal.WorkingSystem;
import org.epifold.numerics.internal.linear.IntList;
import org.epifold.numerics.internal.linear.StrongComponents;

/**
 * Which compartments can be occupied at an equilibrium, from the arrows alone. A group that is drained and never
 * refilled must be empty, and one that is filled and never drained rules an equilibrium out. This is how the closed
 * SIR model is known to have no endemic state, where a search could only fail to find one.
 */
final class Occupancy {
    private Occupancy() {}

    /** Those of some compartments that can be occupied together; none if there can be no equilibrium. */
    static int[] within(WorkingSystem work, int[] support) {
        CompiledSystem system = work.system();
        int outside = system.size();
        for (int[] occupied = support; ; ) {
            boolean[] inside = new boolean[outside + 1];
            Arrays.stream(occupied).forEach(i -> inside[i] = true);
            int[] signs = signs(work, occupied);
            IntList from = new IntList();
            IntList to = new IntList();
            int[][] ends = new int[signs.length][];
            for (int f = 0; f < signs.length; f++) {
                int source = system.from(f) >= 0 && inside[system.from(f)] ? system.from(f) : outside;
                int target = system.to(f) >= 0 && inside[system.to(f)] ? system.to(f) : outside;
                ends[f] = new int[] {source, target};
                for (int way = 0; way < 2; way++) {
                    if ((signs[f] & 1 << way) != 0) {
                        from.add(ends[f][way]);
                        to.add(ends[f][1 - way]);
                    }
                }
            }
            int[] group = new int[outside + 1];
            List<int[]> groups = StrongComponents.of(StrongComponents.edges(outside + 1, from, to));
            for (int g = 0; g < groups.size(); g++) {
                for (int i : groups.get(g)) {
                    group[i] = g;
                }
            }
            // At an equilibrium every flow lies on a cycle, where births and deaths meet outside.
            boolean[] drained = new boolean[groups.size()];
            for (int f = 0; f < signs.length; f++) {
                drained[group[ends[f][0]]] |= signs[f] == 1 && group[ends[f][0]] != group[ends[f][1]];
            }
            int[] kept = Arrays.stream(occupied).filter(i -> !drained[group[i]]).toArray();
            if (kept.length == occupied.length) {
                return drained[group[outside]] ? new int[0] : kept;
            }
            occupied = kept;
        }
    }

    /** For each flow, bit 0 if it can be positive, bit 1 if it can be negative, and bit 2 if it can be 0. */
    private static int[] signs(WorkingSystem work, int[] occupied) {
        int[] signs = new int[work.system().flows().size()];
        for (int number = 0; number < work.probes() + 6; number++) {
            double[] rates = work.flowRates(work.genericState(occupied, number));
            for (int f = 0; f < signs.length; f++) {
                signs[f] |= rates[f] > 0 ? 1 : rates[f] < 0 ? 2 : 4;
            }
        }
        return signs;
    }
}
