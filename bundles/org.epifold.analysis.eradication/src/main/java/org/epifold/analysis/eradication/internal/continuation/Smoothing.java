package org.epifold.analysis.eradication.internal.continuation;

import java.util.List;
import org.epifold.analysis.Progress;
import org.epifold.analysis.eradication.branch.EndemicCurve;
import org.epifold.analysis.eradication.internal.Tolerance;
import org.epifold.analysis.threshold.steady.ControlAxis;
import org.epifold.numerics.continuation.CurvePoint;
import org.epifold.numerics.continuation.Segment;

/** Adds points to a branch until it can be drawn with straight lines. */
public final class Smoothing {
    /** A model with more unknowns than this gets fewer points. */
    private static final int LARGE = 400;

    private Smoothing() {}

    /**
     * Subdivides the stretches inside the range.
     *
     * @param gap the largest distance between neighbours, as a share of the branch's height and of the value
     */
    public static void apply(FollowedBranch branch, ControlAxis axis, double gap, Progress progress) {
        List<BranchSolution> solutions = branch.solutions();
        EndemicCurve curve = branch.curve();
        double[] infected = solutions.stream()
                .mapToDouble(solution -> curve.infected(solution.y()))
                .toArray();
        int most = curve.unknowns() > LARGE ? 2 : 12;
        int sinceTurn = solutions.size();
        for (int k = solutions.size() - 2; k >= 0; k--) {
            double a = solutions.get(k).value();
            double b = solutions.get(k + 1).value();
            double across = Math.abs(b - a) / (Math.max(Math.abs(a), Math.abs(b)) + 0.1 * axis.unit());
            double up = Math.abs(infected[k + 1] - infected[k]) / Math.max(infected[k], infected[k + 1]);
            // Where the parameter is at rest the branch is a vertical line, however fast it rises.
            int parts = (int) Math.min(most, Math.ceil(Math.max(across / 3, Math.min(up / 5, 3 * across)) / gap));
            if (solutions.subList(Math.max(0, k - 3), k + 1).stream().anyMatch(BranchSolution::turns)
                    || sinceTurn < 4) {
                parts = Math.max(parts, Math.min(most, 8));
            }
            sinceTurn = solutions.get(k).turns() ? 0 : sinceTurn + 1;
            boolean inside = Math.max(a, b) >= axis.lower() && Math.min(a, b) <= axis.upper();
            Segment segment = inside && Math.min(Math.abs(a), Math.abs(b)) < Tolerance.REMOTE * axis.unit()
                    ? branch.segment(k)
                    : null;
            for (int part = parts - 1; part > 0 && segment != null; part--) {
                progress.check();
                CurvePoint point = segment.at((double) part / parts);
                if (point != null) {
                    solutions.add(k + 1, solutions.get(k).beside(point, BranchSolution.Kind.REGULAR));
                }
            }
        }
    }
}
