package org.epifold.analysis.eradication.internal.effort;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.epifold.analysis.Range;
import org.epifold.analysis.eradication.Eradication;
import org.epifold.analysis.eradication.Eradication.Reason;
import org.epifold.analysis.eradication.internal.Tolerance;
import org.epifold.analysis.eradication.internal.continuation.FollowedBranch;
import org.epifold.analysis.threshold.steady.ControlAxis;
import org.epifold.analysis.threshold.steady.ThresholdScan;

/**
 * The values of the control at which the infection can persist, because R0 is at least 1 or an endemic equilibrium
 * exists, and the critical value that bounds them.
 */
final class Persistence {
    private final ControlAxis axis;
    private final double lower;
    private final double upper;
    private final List<double[]> stretches = new ArrayList<>();
    private final boolean raise;

    Persistence(ThresholdScan scan, List<FollowedBranch> branches, ControlAxis axis) {
        this.axis = axis;
        lower = scan.definedUpTo(false);
        upper = scan.definedUpTo(true);
        double start = scan.at(lower) >= 1 ? lower : Double.NaN;
        for (ThresholdScan.Crossing crossing : scan.crossings()) {
            if (crossing.value() >= lower && crossing.value() <= upper) {
                if (!crossing.rising()) {
                    add(start, crossing.value());
                }
                start = crossing.rising() ? crossing.value() : Double.NaN;
            }
        }
        add(start, upper);
        for (FollowedBranch branch : branches) {
            double[] extent = branch.extent();
            add(snap(extent[0], scan), snap(extent[1], scan));
        }
        merge();
        int side = scan.helpfulSide();
        raise = side == 0 ? leadsOutUpwards() : side > 0;
    }

    /** The end of a branch that meets the disease-free state is known best as a root of R0 = 1. */
    private double snap(double value, ThresholdScan scan) {
        return scan.crossings().stream()
                .mapToDouble(ThresholdScan.Crossing::value)
                .filter(threshold -> axis.near(threshold, value, Tolerance.SAME_ROOT))
                .findFirst()
                .orElse(value);
    }

    private void add(double from, double to) {
        if (from <= upper && to >= lower) {
            stretches.add(new double[] {
                from < lower || axis.near(lower, from, Tolerance.SAME) ? lower : from,
                to > upper || axis.near(upper, to, Tolerance.SAME) ? upper : to
            });
        }
    }

    private void merge() {
        stretches.sort(Comparator.comparingDouble(stretch -> stretch[0]));
        for (int k = 1; k < stretches.size(); k++) {
            double[] before = stretches.get(k - 1);
            double[] here = stretches.get(k);
            if (here[0] <= before[1] || axis.near(before[1], here[0], Tolerance.LIMIT)) {
                before[1] = Math.max(before[1], here[1]);
                stretches.remove(k--);
            }
        }
    }

    private boolean leadsOutUpwards() {
        if (stretches.isEmpty() || isReachable(true) != isReachable(false)) {
            return !stretches.isEmpty() && isReachable(true);
        }
        return isReachable(true) && bound(true) - axis.present() < axis.present() - bound(false);
    }

    private double bound(boolean upwards) {
        return upwards ? stretches.get(stretches.size() - 1)[1] : stretches.get(0)[0];
    }

    private boolean isReachable(boolean upwards) {
        return bound(upwards) != (upwards ? upper : lower);
    }

    boolean raise() {
        return raise;
    }

    /** The end of the range in the helpful direction, or the last value before it at which R0 is defined. */
    double end() {
        return raise ? upper : lower;
    }

    /** The stretches of the range without persistence that lie on the near side of the critical value. */
    List<Range> windows() {
        List<Range> windows = new ArrayList<>();
        for (int k = 0; k <= stretches.size() && !stretches.isEmpty(); k++) {
            double from = k == 0 ? lower : stretches.get(k - 1)[1];
            double to = k == stretches.size() ? upper : stretches.get(k)[0];
            if (from < to && k != (raise ? stretches.size() : 0)) {
                windows.add(new Range(from, to));
            }
        }
        return windows;
    }

    Eradication eradication(DoubleUnaryOperator r0) {
        if (stretches.isEmpty()) {
            return Eradication.without(Reason.ALREADY_ERADICATED.toString(), raise);
        } else if (!isReachable(raise)) {
            return Eradication.without(Reason.UNREACHABLE.toString(), raise);
        }
        double critical = bound(raise);
        double effort = raise ? critical / axis.present() : axis.present() / critical;
        boolean defined = critical > 0 && axis.present() >= 0 && Double.isFinite(effort);
        return new Eradication(
                critical,
                r0.applyAsDouble(critical),
                defined ? effort : Double.NaN,
                raise,
                defined ? null : Reason.ZERO_CONTROL.toString());
    }
}
