package org.epifold.analysis.assumptions.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.epifold.analysis.Progress;
import org.epifold.analysis.system.CompiledSystem;

/**
 * Recognises net growth that has a capacity: logistic, theta-logistic, Gompertz, or with an Allee effect. It is a gain
 * at some density and a loss at the highest. A slip of its sign makes it a gain at the highest, or never one.
 */
final class LimitedGrowth {
    /** Densities are tried from a millionth to a million times the given one, each so many times the last. */
    private static final double RATIO = 1.05;

    private static final double WIDEST = 1e6;

    private LimitedGrowth() {}

    /** Those of some births and deaths that are such growth, along rays through a state. */
    static Set<Integer> among(
            List<Integer> flows, double[] state, CompiledSystem system, Witnesses witnesses, Progress progress) {
        Set<Integer> limited = new HashSet<>();
        // The capacity may be proportional to another population, so the growing compartments also move alone.
        for (boolean alone : new boolean[] {false, true}) {
            boolean[] moves = new boolean[state.length];
            flows.forEach(f -> moves[Math.max(system.from(f), system.to(f))] = true);
            List<Integer> open = new ArrayList<>(flows);
            open.removeAll(limited);
            for (double factor = WIDEST; factor > 1 / WIDEST && !open.isEmpty(); factor /= RATIO) {
                progress.check();
                double[] scaled = state.clone();
                for (int i = 0; i < scaled.length; i++) {
                    scaled[i] *= moves[i] || !alone ? factor : 1;
                }
                double[] rate = witnesses.at(scaled, 0).rate();
                boolean highest = factor == WIDEST;
                open.removeIf(f -> {
                    double gain = system.from(f) < 0 ? rate[f] : -rate[f];
                    if (gain > 0 && !highest) {
                        limited.add(f);
                    }
                    return highest ? !(gain < 0) : gain > 0;
                });
            }
        }
        return limited;
    }
}
