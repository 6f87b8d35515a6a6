package org.epifold.analysis.threshold.steady;

import java.util.Arrays;
import java.util.List;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.numerics.Vectors;
import org.epifold.numerics.linear.LinearForm;
import org.epifold.numerics.linear.StrongComponents;

/**
 * The start values as they would be had there never been an infection. In a population whose disease-free states form
 * a continuum, everyone who is infected, or in a compartment reached only through infection, goes back to the
 * compartments that infection draws from, in proportion to their start values. Elsewhere the infected are just removed.
 */
final class UninfectedStart {
    private final CompiledSystem system;
    private final List<int[]> populations;
    private final List<Total> counts;
    private final boolean[] closed;
    private final boolean[] origin;
    private final boolean[] returned;

    UninfectedStart(AutonomousSystem work, List<LinearForm> totals) {
        system = work.system();
        int n = system.size();
        populations = work.network().populations();
        counts = work.totals();
        closed = new boolean[n];
        totals.forEach(total -> Arrays.stream(total.members()).forEach(i -> closed[i] = true));
        origin = new boolean[n];
        returned = new boolean[n];
        if (totals.isEmpty()) {
            return;
        }
        boolean[] active = work.activeFlows(work.network().dynamic());
        boolean[] healthy = new boolean[active.length];
        boolean[] drawn = new boolean[n];
        boolean[] born = new boolean[n];
        for (int i : system.infected()) {
            returned[i] = true;
        }
        for (int f = 0; f < active.length; f++) {
            int from = system.from(f);
            int to = system.to(f);
            boolean infects = to >= 0 && system.isInfected(to);
            active[f] |= infects;
            healthy[f] = active[f] && !infects && (from < 0 || !system.isInfected(from));
            if (infects && from >= 0 && !system.isInfected(from)) {
                drawn[from] = true;
            } else if (healthy[f] && from < 0 && to >= 0) {
                born[to] = true;
            }
        }
        StrongComponents.reach(work.network().arrows(active), returned);
        boolean[] kept = new boolean[n];
        for (int i = 0; i < n; i++) {
            kept[i] = !returned[i] || born[i];
        }
        int[][] healthyArrows = work.network().arrows(healthy);
        StrongComponents.reach(healthyArrows, kept);
        chooseOrigins(drawn, kept, work.startValues());
        StrongComponents.reach(healthyArrows, kept);
        for (int i = 0; i < n; i++) {
            returned[i] &= !kept[i];
        }
    }

    /** An empty compartment that only infection leads to is an origin only if there is no other. */
    private void chooseOrigins(boolean[] drawn, boolean[] kept, double[] start) {
        for (int[] population : populations) {
            boolean naive = false;
            for (int i : population) {
                naive |= drawn[i] && kept[i];
            }
            for (int i : population) {
                origin[i] = drawn[i] && (kept[i] || !naive || start[i] > 0);
                kept[i] |= origin[i];
            }
        }
    }

    /** The state, from the start values. */
    double[] from(double[] start) {
        double[] state = start.clone();
        for (int[] population : populations) {
            boolean continuum = false;
            double moved = 0;
            double weight = 0;
            int origins = 0;
            for (int i : population) {
                continuum |= closed[i];
                moved += returned[i] ? start[i] : 0;
                weight += origin[i] ? start[i] : 0;
                origins += origin[i] ? 1 : 0;
            }
            for (int i : population) {
                if (system.isInfected(i) || (continuum && origins > 0 && returned[i])) {
                    state[i] = 0;
                } else if (continuum && origin[i]) {
                    state[i] += moved * (weight > 0 ? start[i] / weight : 1.0 / origins);
                }
            }
        }
        for (Total total : counts) {
            double sum = Vectors.sum(state, total.parts());
            if (total.kind() == Total.Kind.BOUND) {
                giveToOrigins(state[total.compartment()] - sum, total.parts(), state);
            } else {
                state[total.compartment()] += sum - Vectors.sum(start, total.parts());
            }
        }
        return state;
    }

    /** Those whom a total counts but the model leaves out are returned like the recovered. */
    private void giveToOrigins(double leftOut, int[] parts, double[] state) {
        int[] origins = Arrays.stream(parts).filter(i -> origin[i]).toArray();
        double held = Vectors.sum(state, origins);
        for (int i : origins) {
            state[i] += Math.max(0, leftOut) * (held > 0 ? state[i] / held : 1.0 / origins.length);
        }
    }
}
