package org.epifold.analysis.eradication.branch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.epifold.analysis.State;
import org.epifold.analysis.threshold.steady.ControlAxis;
import org.epifold.numerics.continuation.CurvePoint;
import org.epifold.numerics.continuation.Segment;
import org.jspecify.annotations.Nullable;

/** A branch that has been followed to both ends. The parameter is monotone between neighbouring nodes. */
public final class FollowedBranch {
    private final EndemicCurve curve;
    private final List<Node> nodes;
    private final End first;
    private final End last;
    private final Map<Double, List<Node>> crossings = new HashMap<>();
    private final List<Double> unresolved = new ArrayList<>();

    /**
     * One end.
     *
     * @param value of the parameter; where the infection vanishes or the state grows without bound, its limit
     * @param rising whether the parameter was last going up
     */
    public record End(Ending why, double value, boolean rising) {}

    FollowedBranch(EndemicCurve curve, List<Node> nodes, End first, End last) {
        this.curve = curve;

        this.nodes = nodes;
        this.first = first;
        this.last = last;
    }

    public EndemicCurve curve() {
        return curve;
    }

    /** In order along the branch. Further points of it may be inserted. */
    public List<Node> nodes() {
        return nodes;
    }

    public End first() {
        return first;
    }

    public End last() {
        return last;
    }

    /** Values at which the branch has a point that {@link #at} could not compute. */
    public List<Double> unresolved() {
        return unresolved;
    }

    /** The piece from a node to the next, with the curve made ready for it; null between the two nodes of a corner. */
    public @Nullable Segment segment(int index) {
        Node from = nodes.get(index);
        Node to = nodes.get(index + 1);
        if (!Arrays.equals(from.switches(), to.switches())) {
            return null;
        }
        curve.hold(from.switches());
        return new Segment(curve, from.point(), to.point());
    }

    /** Its isolated points at a value of the parameter. */
    public List<Node> at(double value) {
        return crossings.computeIfAbsent(value, this::cross);
    }

    /** Whether the whole branch lies at one value, where its points are a continuum of equilibria. */
    public boolean standsAt(double value) {
        double[] extent = extent();
        return nodes.size() > 3 && Math.max(value - extent[0], extent[1] - value) <= 1e-11 * Math.abs(value);
    }

    private List<Node> cross(double value) {
        List<Node> found = new ArrayList<>();
        int count = standsAt(value) ? 0 : nodes.size();
        for (int k = 0; k < count; k++) {
            Node node = nodes.get(k);
            if (touches(node, value)) {
                if (found.stream().noneMatch(known -> known.point().coincides(node.y()))) {
                    found.add(node);
                }
            } else if (k + 1 < nodes.size()
                    && !touches(nodes.get(k + 1), value)
                    && (node.value() < value) != (nodes.get(k + 1).value() < value)) {
                Segment segment = segment(k);
                CurvePoint point = segment == null ? node.point() : segment.atParameter(value);
                if (point == null) {
                    unresolved.add(value);
                } else {
                    found.add(node.beside(point, Node.Kind.REGULAR));
                }
            }
        }
        return found;
    }

    /** At a fold, to rounding, the two equilibria are one. Where the infection vanishes there is none. */
    private boolean touches(Node node, double value) {
        return node.turns()
                ? Math.abs(node.value() - value) <= 4e-15 * Math.abs(value)
                : node.value() == value && Math.abs(node.point().drift()) > 1e-10;
    }

    /** Whether a point of the curve lies on this branch. */
    boolean passesThrough(CurvePoint point, ControlAxis axis) {
        double[] y = point.y();
        if (standsAt(point.parameter())
                || at(point.parameter()).stream().anyMatch(node -> node.point().coincides(y))) {
            return true;
        }
        // Where the parameter hardly moves, it does not tell the points of a branch apart.
        for (int k = 0; k < nodes.size() && Math.abs(point.drift()) < 1e-4; k++) {
            Node node = nodes.get(k);
            if (axis.near(node.value(), point.parameter(), 1e-3) && isClose(k, point)) {
                return true;
            }
        }
        return false;
    }

    private boolean isClose(int index, CurvePoint point) {
        Node node = nodes.get(index);
        int last = point.y().length - 1;
        boolean tail = (index == 0 && first.why() == Ending.VANISHES)
                || (index == nodes.size() - 1 && this.last.why() == Ending.VANISHES);
        if (tail && curve.prevalence(point.y()) < 1e-5) {
            State end = curve.state(node.y());
            double[] here = curve.state(point.y()).toArray();
            double[] there = end.toArray();
            double size = 0;
            double apart = 0;
            for (int i = 0; i < here.length; i++) {
                size += Double.isNaN(here[i]) ? 0 : here[i];
                apart += Double.isNaN(here[i]) ? 0 : Math.abs(here[i] - there[i]);
            }
            return apart <= 1e-3 * size && Math.abs(node.value() - point.parameter()) <= 1e-5 * point.scale()[last];
        }
        Segment segment = index + 1 < nodes.size() ? segment(index) : null;
        CurvePoint beside = segment == null ? null : segment.beside(point.y());
        return beside != null && beside.coincides(point.y());
    }

    /** The least and the greatest value of the parameter on it. */
    public double[] extent() {
        double low = Math.min(first.value(), last.value());
        double high = Math.max(first.value(), last.value());
        for (Node node : nodes) {
            low = Math.min(low, node.value());
            high = Math.max(high, node.value());
        }
        return new double[] {low, high};
    }
}
