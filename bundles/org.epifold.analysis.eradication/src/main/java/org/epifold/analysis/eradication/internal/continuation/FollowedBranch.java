package org.epifold.analysis.eradication.internal.continuation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.epifold.analysis.State;
import org.epifold.analysis.eradication.branch.EndemicCurve;
import org.epifold.analysis.eradication.internal.Tolerance;
import org.epifold.analysis.eradication.internal.text.Termination;
import org.epifold.analysis.threshold.steady.ControlAxis;
import org.epifold.numerics.continuation.CurvePoint;
import org.epifold.numerics.continuation.Segment;
import org.jspecify.annotations.Nullable;

/** A branch that has been followed to both ends. The parameter is monotone between neighbouring solutions. */
public final class FollowedBranch {
    /** A value this close to that of a fold, as a share, differs from it only by rounding. */
    private static final double AT_FOLD = 4e-15;
    /** With less than this share of the tangent, the parameter has stopped and the infection is vanishing. */
    private static final double STANDING = 1e-10;
    /** Points within this share of each other are one, where the parameter cannot tell them apart. */
    private static final double CLOSE = 1e-3;
    /** Below this prevalence a point may lie in the tail that was not followed. */
    private static final double RARE = 1e-5;
    /** The parameters of such points also agree to this share of their scale. */
    private static final double SAME_VALUE = 1e-5;

    private final EndemicCurve curve;
    private final List<BranchSolution> solutions;
    private final End first;
    private final End last;
    private final Map<Double, List<BranchSolution>> crossings = new HashMap<>();
    private final List<Double> unresolved = new ArrayList<>();

    /**
     * One end.
     *
     * @param value of the parameter; where the infection vanishes or the state grows without bound, its limit
     * @param rising whether the parameter was last going up
     */
    public record End(Termination why, double value, boolean rising) {}

    FollowedBranch(EndemicCurve curve, List<BranchSolution> solutions, End first, End last) {
        this.curve = curve;

        this.solutions = solutions;
        this.first = first;
        this.last = last;
    }

    public EndemicCurve curve() {
        return curve;
    }

    /** In order along the branch. Further points of it may be inserted. */
    public List<BranchSolution> solutions() {
        return solutions;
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

    /** The piece from a solution to the next, with the curve made ready for it; null within a corner. */
    public @Nullable Segment segment(int index) {
        BranchSolution from = solutions.get(index);
        BranchSolution to = solutions.get(index + 1);
        if (!Arrays.equals(from.switches(), to.switches())) {
            return null;
        }
        curve.hold(from.switches());
        return new Segment(curve, from.point(), to.point());
    }

    /** Its isolated points at a value of the parameter. */
    public List<BranchSolution> at(double value) {
        return crossings.computeIfAbsent(value, this::cross);
    }

    /** Whether the whole branch lies at one value, where its points are a continuum of equilibria. */
    public boolean standsAt(double value) {
        double[] extent = extent();
        return solutions.size() > 3
                && Math.max(value - extent[0], extent[1] - value) <= Tolerance.SAME_ROOT * Math.abs(value);
    }

    private List<BranchSolution> cross(double value) {
        List<BranchSolution> found = new ArrayList<>();
        int count = standsAt(value) ? 0 : solutions.size();
        for (int k = 0; k < count; k++) {
            BranchSolution solution = solutions.get(k);
            if (touches(solution, value)) {
                if (found.stream().noneMatch(known -> known.point().coincides(solution.y()))) {
                    found.add(solution);
                }
            } else if (k + 1 < solutions.size()
                    && !touches(solutions.get(k + 1), value)
                    && (solution.value() < value) != (solutions.get(k + 1).value() < value)) {
                Segment segment = segment(k);
                CurvePoint point = segment == null ? solution.point() : segment.atParameter(value);
                if (point == null) {
                    unresolved.add(value);
                } else {
                    found.add(solution.beside(point, BranchSolution.Kind.REGULAR));
                }
            }
        }
        return found;
    }

    /** At a fold, to rounding, the two equilibria are one. Where the infection vanishes there is none. */
    private boolean touches(BranchSolution solution, double value) {
        return solution.turns()
                ? Math.abs(solution.value() - value) <= AT_FOLD * Math.abs(value)
                : solution.value() == value && Math.abs(solution.point().drift()) > STANDING;
    }

    /** Whether a point of the curve lies on this branch. */
    boolean passesThrough(CurvePoint point, ControlAxis axis) {
        double[] y = point.y();
        if (standsAt(point.parameter())
                || at(point.parameter()).stream()
                        .anyMatch(solution -> solution.point().coincides(y))) {
            return true;
        }
        // Where the parameter hardly moves, it does not tell the points of a branch apart.
        for (int k = 0; k < solutions.size() && Math.abs(point.drift()) < Tolerance.UPRIGHT; k++) {
            BranchSolution solution = solutions.get(k);
            if (axis.near(solution.value(), point.parameter(), CLOSE) && isClose(k, point)) {
                return true;
            }
        }
        return false;
    }

    private boolean isClose(int index, CurvePoint point) {
        BranchSolution solution = solutions.get(index);
        int last = point.y().length - 1;
        boolean tail = (index == 0 && first.why() == Termination.VANISHES)
                || (index == solutions.size() - 1 && this.last.why() == Termination.VANISHES);
        if (tail && curve.prevalence(point.y()) < RARE) {
            State end = curve.state(solution.y());
            double[] here = curve.state(point.y()).toArray();
            double[] there = end.toArray();
            double size = 0;
            double apart = 0;
            for (int i = 0; i < here.length; i++) {
                size += Double.isNaN(here[i]) ? 0 : here[i];
                apart += Double.isNaN(here[i]) ? 0 : Math.abs(here[i] - there[i]);
            }
            return apart <= CLOSE * size
                    && Math.abs(solution.value() - point.parameter()) <= SAME_VALUE * point.scale()[last];
        }
        Segment segment = index + 1 < solutions.size() ? segment(index) : null;
        CurvePoint beside = segment == null ? null : segment.beside(point.y());
        return beside != null && beside.coincides(point.y());
    }

    /** The least and the greatest value of the parameter on it. */
    public double[] extent() {
        double low = Math.min(first.value(), last.value());
        double high = Math.max(first.value(), last.value());
        for (BranchSolution solution : solutions) {
            low = Math.min(low, solution.value());
            high = Math.max(high, solution.value());
        }
        return new double[] {low, high};
    }
}
