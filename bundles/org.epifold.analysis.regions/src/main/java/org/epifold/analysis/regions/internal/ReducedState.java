package org.epifold.analysis.regions.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.epifold.analysis.State;
import org.epifold.analysis.threshold.internal.ConservedTotals;
import org.epifold.analysis.threshold.internal.WorkingSystem;
import org.epifold.numerics.internal.linear.LinearForm;
import org.epifold.numerics.internal.linear.Vectors;

/**
 * The occupied compartments of an equilibrium as unknowns, less one for each conserved total, which the others then
 * determine. The Jacobian in these coordinates has no zero eigenvalue that a total would force on it.
 */
final class ReducedState {
    private final WorkingSystem work;
    private final List<LinearForm> totals;
    private final int[] free;
    private final double[] seed;

    /** For the equilibria that have the same compartments empty as this one. */
    ReducedState(WorkingSystem work, State equilibrium) {
        this.work = work;
        seed = equilibrium.toArray();
        Arrays.setAll(seed, i -> Double.isNaN(seed[i]) ? 0 : seed[i]);
        work.measure(seed);
        int[] support =
                Arrays.stream(work.network().dynamic()).filter(i -> seed[i] > 0).toArray();
        totals = ConservedTotals.of(work, support);
        Set<Integer> pivots = totals.stream().map(LinearForm::pivot).collect(Collectors.toSet());
        free = Arrays.stream(support).filter(i -> !pivots.contains(i)).toArray();
    }

    int size() {
        return free.length;
    }

    /** The unknowns of the first equilibrium, followed by its two parameters. */
    double[] unknowns(Vertex at) {
        double[] z = Arrays.copyOf(Vectors.gather(seed, free), free.length + 2);
        z[free.length] = at.x();
        z[free.length + 1] = at.y();
        return z;
    }

    /** The state of all compartments, with the totals of the start values at the present parameters. */
    double[] whole(double[] z) {
        double[] start = totals.isEmpty() ? seed : work.startValues();
        double[] whole = spread(z);
        totals.forEach(total -> whole[total.pivot()] += total.apply(start) / weight(total));
        return whole;
    }

    /** The change of all compartments that goes with a change of the unknowns. */
    double[] spread(double[] change) {
        double[] whole = padded(change);
        totals.forEach(total -> whole[total.pivot()] = -total.apply(whole) / weight(total));
        return whole;
    }

    /** Weights of the unknowns' equations as weights of all equations. */
    double[] padded(double[] weights) {
        return Vectors.scatter(weights, free, new double[seed.length]);
    }

    double rate(int unknown) {
        return work.rates().output(free[unknown]);
    }

    /** A gradient over all inputs as one over the unknowns and then the two parameters. */
    double[] pull(double[] gradient, int[] inputs) {
        double[] all = gradient.clone();
        for (LinearForm total : totals) {
            double share = gradient[total.pivot()] / weight(total);
            for (int k = 0; k < total.members().length; k++) {
                all[total.members()[k]] -= share * total.weights()[k];
            }
            for (int input : inputs) {
                all[input] += share * total.apply(work.startSlopes(input));
            }
        }
        double[] pulled = Arrays.copyOf(Vectors.gather(all, free), free.length + 2);
        pulled[free.length] = all[inputs[0]];
        pulled[free.length + 1] = all[inputs[1]];
        return pulled;
    }

    /** The least size against which a change of an unknown is measured. */
    double floor(int unknown) {
        return Math.min(1e-14 * work.typical()[free[unknown]], 1e-9 * seed[free[unknown]]);
    }

    private static double weight(LinearForm total) {
        int k = 0;
        while (total.members()[k] != total.pivot()) {
            k++;
        }
        return total.weights()[k];
    }
}
