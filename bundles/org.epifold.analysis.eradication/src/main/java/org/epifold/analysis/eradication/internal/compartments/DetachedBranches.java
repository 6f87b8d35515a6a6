package org.epifold.analysis.eradication.internal.compartments;

import org.epifold.analysis.eradication.internal.continuation.BranchSet;
import org.epifold.analysis.eradication.internal.continuation.BranchSolution;
import org.epifold.analysis.eradication.internal.continuation.FollowedBranch;
import org.epifold.analysis.eradication.internal.text.Termination;
import org.epifold.analysis.threshold.steady.ControlAxis;

/** Probes a combination of strains along the control for branches that meet no state with fewer strains. */
final class DetachedBranches {
    /** The share of the first and the last step by which the ends of the grid are moved inwards. */
    private static final double INSET = 1e-3;

    private final ControlledSystem controlled;
    private final BranchSet branches;
    private final ControlAxis axis;
    private final EquilibriumCurve curve;
    private final StartingPoints seeds;
    private final boolean small;

    DetachedBranches(ControlledSystem controlled, BranchSet branches, EquilibriumCurve curve, StartingPoints seeds) {
        this.controlled = controlled;
        this.branches = branches;
        this.curve = curve;
        this.seeds = seeds;
        axis = branches.axis();
        small = curve.unknowns() <= EquilibriumCurve.SMALL + 1;
    }

    /** Over the whole range. */
    void sweep() {
        double[] values = small ? spreadValues() : new double[] {axis.present()};
        double[] nearness = new double[values.length];
        for (int k = 0; k < values.length; k++) {
            nearness[k] = probe(values[k]);
        }
        for (int k = 1; k + 1 < values.length; k++) {
            if (nearness[k] < 0.99 * Math.min(nearness[k - 1], nearness[k + 1]) && nearness[k] < 2) {
                approach(values[k - 1], values[k], values[k + 1], nearness[k]);
            }
        }
        // Over such a control the branches are those over transmission, which exist at least where it is high.
        for (double factor = 30;
                controlled.isMultiplier() && !reachesHorizon() && factor < ControlAxis.HORIZON;
                factor *= 30) {
            seeds.settle(branches, curve, factor * axis.unit());
        }
    }

    private boolean reachesHorizon() {
        return branches.all().stream()
                .anyMatch(
                        branch -> branch.curve().equals(curve) && branch.last().why() == Termination.HORIZON);
    }

    private double[] spreadValues() {
        double[] values = axis.grid(controlled.isMultiplier() ? 12 : 3, controlled.isMultiplier() ? 3 : 8);
        // An end of the range is often a special case, in which a flow is switched off.
        int last = values.length - 1;
        if (last > 0) {
            values[0] += values[0] == axis.present() ? 0 : INSET * (values[1] - values[0]);
            values[last] -= values[last] == axis.present() ? 0 : INSET * (values[last] - values[last - 1]);
        }
        return values;
    }

    /** Returns by how many powers of e all infections would have to change for a fold to lie at this value. */
    double probe(double value) {
        if (branches.all().stream().anyMatch(branch -> branch.standsAt(value))) {
            // The equations are singular at this value, whatever the factor on the infections.
            return Double.POSITIVE_INFINITY;
        }
        seeds.spread(branches, curve, value, value == axis.present() ? 6 : 2);
        if (controlled.isMultiplier() || value == axis.present()) {
            seeds.settle(branches, curve, value);
        }
        return controlled.isMultiplier() ? Double.POSITIVE_INFINITY : scaleInfections(value);
    }

    private double scaleInfections(double value) {
        double nearness = Double.POSITIVE_INFINITY;
        BranchSet scaled = seeds.overTransmission(value);
        branches.offerAll(curve, scaled, value);
        for (FollowedBranch branch : scaled.all()) {
            for (BranchSolution solution : branch.solutions()) {
                if (solution.turns() && solution.value() > 0) {
                    nearness = Math.min(nearness, Math.abs(Math.log(solution.value())));
                }
            }
        }
        return nearness;
    }

    /** Golden-section search for a closed branch so narrow that it lies between two probes. */
    private void approach(double from, double middle, double to, double nearness) {
        double low = from;
        double high = to;
        double best = middle;
        double least = nearness;
        for (int step = 0; step < 16 && !hasFoldWithin(low, high); step++) {
            boolean above = high - best > best - low;
            double trial = best + 0.382 * ((above ? high : low) - best);
            double there = scaleInfections(trial);
            double dropped = there < least ? best : trial;
            if (there < least) {
                best = trial;
                least = there;
            }
            low = dropped < best ? dropped : low;
            high = dropped > best ? dropped : high;
        }
    }

    private boolean hasFoldWithin(double low, double high) {
        return branches.all().stream()
                .filter(branch -> branch.curve().equals(curve))
                .flatMap(branch -> branch.solutions().stream())
                .anyMatch(solution -> solution.turns() && solution.value() >= low && solution.value() <= high);
    }
}
