package org.epifold.analysis.dynamics.internal.numbers;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.analysis.threshold.steady.FlowNetwork;
import org.epifold.numerics.linear.IntList;
import org.epifold.numerics.linear.StrongComponents;
import org.jspecify.annotations.Nullable;

/** Where an individual can be after its first infection, and which infections are therefore first ones. */
final class LifeHistory {
    private final CompiledSystem system;
    private final boolean[] experienced;
    private final boolean[] followed;
    private final @Nullable String mixed;

    LifeHistory(CompiledSystem system, RateTerms terms) {
        this.system = system;
        int n = system.size();
        boolean[] active = new boolean[system.flows().size()];
        boolean[] harmless = new boolean[active.length];
        IntList from = new IntList();
        IntList to = new IntList();
        for (int f = 0; f < active.length; f++) {
            active[f] = terms.isActive(f);
            harmless[f] = active[f] && system.to(f) >= 0 && !system.isInfected(system.to(f));
            if (active[f] && system.from(f) >= 0 && system.to(f) >= 0) {
                from.add(system.from(f));
                to.add(system.to(f));
            }
        }
        experienced = StrongComponents.reach(StrongComponents.edges(n, from, to), infected(system));
        followed = StrongComponents.reach(StrongComponents.edges(n, to, from), infected(system));
        boolean[] naive = new boolean[n];
        for (int i = 0; i < n; i++) {
            followed[i] &= experienced[i];
            naive[i] = !experienced[i];
        }
        for (int f = 0; f < active.length; f++) {
            if (harmless[f] && system.from(f) < 0) {
                naive[system.to(f)] = true;
            }
        }
        FlowNetwork network = FlowNetwork.of(system);
        mixed = findMixed(active, StrongComponents.reach(network.arrows(harmless), naive), network);
    }

    static boolean[] infected(CompiledSystem system) {
        boolean[] marks = new boolean[system.size()];
        Arrays.stream(system.infected()).forEach(i -> marks[i] = true);
        return marks;
    }

    private @Nullable String findMixed(boolean[] active, boolean[] naive, FlowNetwork network) {
        int[] population = new int[system.size()];
        List<int[]> populations = network.populations();
        for (int p = 0; p < populations.size(); p++) {
            for (int i : populations.get(p)) {
                population[i] = p;
            }
        }
        int[] infections = IntStream.range(0, active.length)
                .filter(f -> active[f] && system.flows().get(f).isInfection() && system.to(f) >= 0)
                .toArray();
        boolean[] hasFirst = new boolean[populations.size()];
        for (int f : infections) {
            hasFirst[population[system.to(f)]] |= isFirst(f);
        }
        for (int f : infections) {
            if (!isFirst(f) && (naive[system.from(f)] || !hasFirst[population[system.to(f)]])) {
                return system.names().get(system.from(f));
            }
        }
        return null;
    }

    /** Whether an infection strikes only those who have had none. */
    boolean isFirst(int flow) {
        return system.from(flow) < 0 || !experienced[system.from(flow)];
    }

    /** The transient states of the Markov chain: those after an infection from which another can be reached. */
    boolean[] followed() {
        return followed;
    }

    /** A compartment in which those who have been infected mix with those who have not; or null. */
    @Nullable
    String mixed() {
        return mixed;
    }
}
