package org.epifold.analysis.eradication.branch;

import java.util.List;
import org.epifold.analysis.Progress;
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
    public static void apply(FollowedBranch trace, ControlAxis axis, double gap, Progress progress) {
        List<Node> nodes = trace.nodes();
        EndemicCurve curve = trace.curve();
        double[] infected =
                nodes.stream().mapToDouble(node -> curve.infected(node.y())).toArray();
        int most = curve.unknowns() > LARGE ? 2 : 12;
        int sinceTurn = nodes.size();
        for (int k = nodes.size() - 2; k >= 0; k--) {
            double a = nodes.get(k).value();
            double b = nodes.get(k + 1).value();
            double across = Math.abs(b - a) / (Math.max(Math.abs(a), Math.abs(b)) + 0.1 * axis.unit());
            double up = Math.abs(infected[k + 1] - infected[k]) / Math.max(infected[k], infected[k + 1]);
            // Where the parameter is at rest the branch is a vertical line, however fast it rises.
            int parts = (int) Math.min(most, Math.ceil(Math.max(across / 3, Math.min(up / 5, 3 * across)) / gap));
            if (nodes.subList(Math.max(0, k - 3), k + 1).stream().anyMatch(Node::turns) || sinceTurn < 4) {
                parts = Math.max(parts, Math.min(most, 8));
            }
            sinceTurn = nodes.get(k).turns() ? 0 : sinceTurn + 1;
            boolean inside = Math.max(a, b) >= axis.lower() && Math.min(a, b) <= axis.upper();
            Segment segment =
                    inside && Math.min(Math.abs(a), Math.abs(b)) < 1e3 * axis.unit() ? trace.segment(k) : null;
            for (int part = parts - 1; part > 0 && segment != null; part--) {
                progress.check();
                CurvePoint point = segment.at((double) part / parts);
                if (point != null) {
                    nodes.add(k + 1, nodes.get(k).beside(point, Node.Kind.REGULAR));
                }
            }
        }
    }
}
