package org.epifold.analysis.threshold.steady;

import java.util.ArrayList;
import java.util.List;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.numerics.linear.IntList;
import org.epifold.numerics.linear.StrongComponents;

/** What follows from the arrows of a model alone, whatever the values. */
public final class FlowNetwork {
    private final CompiledSystem system;
    private final boolean[] accumulates;
    private final List<int[]> populations;

    private FlowNetwork(CompiledSystem system) {
        this.system = system;
        boolean[] feeds = system.flowRates().tape().used();
        boolean[] all = new boolean[system.flows().size()];
        for (int f = 0; f < all.length; f++) {
            all[f] = true;
            if (system.from(f) >= 0) {
                feeds[system.from(f)] = true;
            }
        }
        accumulates = new boolean[system.size()];
        for (int f = 0; f < all.length; f++) {
            int to = system.to(f);
            if (to >= 0) {
                accumulates[to] = !feeds[to] && !system.isInfected(to);
            }
        }
        system.sums().forEach(sum -> accumulates[sum.pivot()] = true);
        populations = connected(all);
    }

    public static FlowNetwork of(CompiledSystem system) {
        return system.derived(FlowNetwork.class, FlowNetwork::new);
    }

    /** Whether a compartment only gains and feeds no rate, as deaths and cumulative cases do, or is a mere sum. */
    public boolean accumulates(int compartment) {
        return accumulates[compartment];
    }

    /** The compartments that take part in equilibria: all but those that accumulate. */
    public int[] dynamic() {
        return select(true);
    }

    /** Those of them that are not infected. */
    public int[] uninfected() {
        return select(false);
    }

    /** The sets of compartments between which individuals can move, such as the hosts and the vectors. */
    public List<int[]> populations() {
        return populations;
    }

    /** The same through some of the flows. */
    public List<int[]> connected(boolean[] flows) {
        IntList from = new IntList();
        IntList to = new IntList();
        addArrows(flows, from, to);
        addArrows(flows, to, from);
        return new ArrayList<>(StrongComponents.of(StrongComponents.edges(system.size(), from, to)));
    }

    /** For each compartment, those that one of these flows leads to from it. */
    public int[][] arrows(boolean[] flows) {
        IntList from = new IntList();
        IntList to = new IntList();
        addArrows(flows, from, to);
        return StrongComponents.edges(system.size(), from, to);
    }

    private void addArrows(boolean[] flows, IntList from, IntList to) {
        for (int f = 0; f < flows.length; f++) {
            if (flows[f] && system.from(f) >= 0 && system.to(f) >= 0) {
                from.add(system.from(f));
                to.add(system.to(f));
            }
        }
    }

    private int[] select(boolean infectedToo) {
        IntList chosen = new IntList();
        for (int i = 0; i < accumulates.length; i++) {
            if (!accumulates[i] && (infectedToo || !system.isInfected(i))) {
                chosen.add(i);
            }
        }
        return chosen.toArray();
    }
}
