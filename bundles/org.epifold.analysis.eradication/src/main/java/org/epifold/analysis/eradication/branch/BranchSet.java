package org.epifold.analysis.eradication.branch;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.epifold.analysis.Progress;
import org.epifold.analysis.threshold.steady.ControlAxis;
import org.epifold.numerics.continuation.CurvePoint;
import org.jspecify.annotations.Nullable;

/** The branches found so far over one parameter. It follows each that it is shown a point of, once. */
public final class BranchSet {
    private static final int MOST_BRANCHES = 400;
    private static final int MOST_STEPS = 40_000;

    private final ControlAxis axis;
    private final Progress progress;
    private final List<FollowedBranch> traces = new ArrayList<>();
    private int followed;
    private int steps;
    private boolean full;

    public BranchSet(ControlAxis axis, Progress progress) {
        this.axis = axis;
        this.progress = progress;
    }

    public ControlAxis axis() {
        return axis;
    }

    public List<FollowedBranch> traces() {
        return traces;
    }

    /** Whether branches were left out because there are too many. */
    public boolean isFull() {
        return full;
    }

    /** Takes an equilibrium, or a close guess of one, and keeps the value of the parameter. False if it is none. */
    public boolean offer(EndemicCurve curve, double[] y) {
        curve.hold(curve.switchesAt(y));
        return follow(curve, curve.findAtParameter(y));
    }

    /** Takes the true equilibria of an atlas over {@link ControlAxis#TRANSMISSION} that was made at this value. */
    public void offerAll(EndemicCurve curve, BranchSet scaled, double value) {
        for (FollowedBranch trace : scaled.traces()) {
            for (Node node : trace.at(1)) {
                double[] y = node.y().clone();
                y[y.length - 1] = value;
                offer(curve, y);
            }
        }
    }

    /**
     * Takes the branch that splits from a state in which a strain is absent.
     *
     * @param origin that state, with the value of the parameter at which the strain's reproduction number is 1
     * @param direction in which the strain enters, of a size that stands for a prevalence near 1
     * @return false if no branch could be started
     */
    public boolean offerSplit(EndemicCurve curve, double[] origin, double[] direction) {
        int last = origin.length - 1;
        CurvePoint best = null;
        // Start so close that no fold which moves the parameter by more than 1e-9 lies behind.
        for (double size = 1e-8; size > 1e-19; size /= 1e3) {
            double[] guess = origin.clone();
            double[] normal = new double[origin.length];
            double[] scale = new double[origin.length];
            for (int i = 0; i < last; i++) {
                guess[i] += size * direction[i];
            }
            curve.scales(guess, scale);
            for (int i = 0; i < last; i++) {
                normal[i] = origin[i] == 0 ? size * direction[i] / scale[i] / scale[i] : 0;
            }
            curve.hold(curve.switchesAt(guess));
            CurvePoint point = curve.find(guess, normal);
            if (point != null && axis.near(origin[last], point.parameter(), 1e-2) && !curve.isNegative(point.y())) {
                best = point;
                if (axis.near(origin[last], point.parameter(), 1e-8)) {
                    break;
                }
            }
        }
        return follow(curve, best);
    }

    private boolean follow(EndemicCurve curve, @Nullable CurvePoint seed) {
        if (seed == null || !isEndemic(curve, seed)) {
            return false;
        }
        Deque<CurvePoint> seeds = new ArrayDeque<>(List.of(seed));
        while (!seeds.isEmpty()) {
            CurvePoint point = seeds.poll();
            if (!isKnown(curve, point)) {
                full |= followed++ >= MOST_BRANCHES || steps > MOST_STEPS;
                List<double[]> leads = new ArrayList<>();
                if (!full) {
                    add(trace(curve, point, leads));
                }
                for (double[] lead : leads) {
                    curve.hold(curve.switchesAt(lead));
                    CurvePoint other = curve.findAtParameter(lead);
                    if (other != null && isEndemic(curve, other)) {
                        seeds.add(other);
                    }
                }
            }
        }
        return true;
    }

    /** A seed that lay just past the end of a known branch gives that branch again; the longer of the two is kept. */
    private void add(FollowedBranch trace) {
        Node middle = trace.nodes().get(trace.nodes().size() / 2);
        for (int k = 0; k < traces.size(); k++) {
            FollowedBranch known = traces.get(k);
            if (known.curve().equals(trace.curve()) && !middle.turns() && known.passesThrough(middle.point(), axis)) {
                double[] before = known.extent();
                double[] now = trace.extent();
                traces.set(k, now[0] <= before[0] && now[1] >= before[1] ? trace : known);
                return;
            }
        }
        traces.add(trace);
    }

    /** Turns that move the parameter by no more than rounding are noise on a branch that stands upright. */
    private void dropFalseFolds(List<Node> nodes) {
        int[] extremes = IntStream.range(0, nodes.size())
                .filter(k -> k == 0 || k == nodes.size() - 1 || nodes.get(k).turns())
                .toArray();
        for (int e = 1; e + 1 < extremes.length; e++) {
            Node node = nodes.get(extremes[e]);
            if (node.kind() == Node.Kind.FOLD
                    && axis.near(node.value(), nodes.get(extremes[e - 1]).value(), 1e-13)
                    && axis.near(node.value(), nodes.get(extremes[e + 1]).value(), 1e-13)) {
                nodes.set(extremes[e], node.beside(node.point(), Node.Kind.REGULAR));
            }
        }
    }

    /** Not negative, not a state without the infection, and on the smooth piece that it was computed for. */
    private boolean isEndemic(EndemicCurve curve, CurvePoint point) {
        double[] y = point.y();
        if (!(curve.prevalence(y) > 1e-25)
                || curve.isNegative(y)
                || curve.isUnbounded(y)
                || Arrays.stream(curve.barriers())
                        .anyMatch(at -> Math.abs(at - point.parameter()) < 1e-5 * axis.unit())) {
            return false;
        }
        boolean[] switches = curve.switchesAt(y);
        curve.hold(switches);
        CurvePoint again = switches.length == 0 ? point : curve.findAtParameter(y);
        return Math.abs(point.drift()) < 1e-4 || (again != null && again.coincides(y));
    }

    private boolean isKnown(EndemicCurve curve, CurvePoint point) {
        return traces.stream().anyMatch(trace -> trace.curve().equals(curve) && trace.passesThrough(point, axis));
    }

    private FollowedBranch trace(EndemicCurve curve, CurvePoint seed, List<double[]> leads) {

        boolean rising = curve.prevalence(seed.ahead(1e-3)) >= curve.prevalence(seed.y());
        Node start = new Node(rising ? seed : seed.reversed(), curve.switchesAt(seed.y()), Node.Kind.REGULAR);
        BranchFollower onward = new BranchFollower(curve, axis, progress, leads::add);
        FollowedBranch.End last = onward.from(start);
        FollowedBranch.End first = last;
        List<Node> nodes = new ArrayList<>();
        if (last.why() != Ending.CLOSED) {
            BranchFollower back = new BranchFollower(curve, axis, progress, leads::add);
            first = back.from(start.reversed());
            for (int k = back.nodes().size() - 1; k > 0; k--) {
                nodes.add(back.nodes().get(k).reversed());
            }
        }
        nodes.addAll(onward.nodes());
        steps += nodes.size();
        dropFalseFolds(nodes);
        return new FollowedBranch(curve, nodes, first, last);
    }
}
