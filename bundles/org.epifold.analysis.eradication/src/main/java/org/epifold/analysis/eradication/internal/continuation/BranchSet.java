package org.epifold.analysis.eradication.internal.continuation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.epifold.analysis.Progress;
import org.epifold.analysis.eradication.Finding;
import org.epifold.analysis.eradication.branch.EndemicCurve;
import org.epifold.analysis.eradication.branch.Splitting;
import org.epifold.analysis.eradication.internal.Tolerance;
import org.epifold.analysis.eradication.internal.text.Gaps;
import org.epifold.analysis.eradication.internal.text.Termination;
import org.epifold.analysis.threshold.steady.ControlAxis;
import org.epifold.analysis.threshold.steady.ThresholdScan;
import org.epifold.numerics.continuation.CurvePoint;
import org.jspecify.annotations.Nullable;

/** The branches found so far over one parameter. It follows each that it is shown a point of, once. */
public final class BranchSet {
    private static final int MOST_BRANCHES = 400;
    private static final int MOST_STEPS = 40_000;

    /** The prevalences at which a branch is started from a threshold, until one lies close enough to it. */
    private static final double FIRST_START = 1e-8;

    private static final double LAST_START = 1e-19;

    /** A prevalence below this is the rounding error of a state without the infection. */
    private static final double ABSENT = 1e-25;
    /** A first point whose parameter is further than this share from the bifurcation is on another branch. */
    private static final double NEAR_ORIGIN = 1e-2;

    private final ControlAxis axis;
    private final Progress progress;
    private final List<FollowedBranch> branches = new ArrayList<>();
    private final List<Finding> gaps = new ArrayList<>();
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

    public List<FollowedBranch> all() {
        return branches;
    }

    /** What could not be searched, beyond what the branches themselves show. A search adds to it. */
    public List<Finding> gaps() {
        return gaps;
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

    /** Takes the true equilibria of the branches over {@link ControlAxis#TRANSMISSION} at this value. */
    public void offerAll(EndemicCurve curve, BranchSet scaled, double value) {
        for (FollowedBranch branch : scaled.all()) {
            for (BranchSolution solution : branch.at(1)) {
                double[] y = solution.y().clone();
                y[y.length - 1] = value;
                offer(curve, y);
            }
        }
    }

    /**
     * Follows the branch from each value at which a reproduction number crosses 1.
     *
     * @param proportional whether the number is proportional to the parameter
     * @param due whether a branch must start at a threshold, so that a failure there is a gap
     */
    public void splitAtThresholds(
            ThresholdScan scan,
            boolean proportional,
            DoubleFunction<@Nullable Splitting> splitting,
            DoublePredicate due) {
        List<Double> thresholds = scan.crossings().stream()
                .filter(crossing -> !crossing.jump())
                .map(ThresholdScan.Crossing::value)
                .toList();
        double present = scan.at(axis.present());
        boolean outside = thresholds.isEmpty() && proportional && present > 1 / ControlAxis.HORIZON;
        for (double value : outside ? List.of(axis.present() / present) : thresholds) {
            Splitting start = splitting.apply(value);
            if (start != null && !split(start) && axis.contains(value) && due.test(value)) {
                gaps.add(new Gaps.UnstartedBranch(value));
            }
        }
    }

    /** Follows a branch from where it splits off. False if it could not be started. */
    public boolean split(Splitting start) {
        EndemicCurve curve = start.curve();
        double[] origin = start.origin();
        double[] direction = start.direction();
        int last = origin.length - 1;
        CurvePoint best = null;
        // Start so close that no fold which moves the parameter by more than 1e-9 lies behind.
        for (double size = FIRST_START; size > LAST_START; size /= 1e3) {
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
            if (point != null
                    && axis.near(origin[last], point.parameter(), NEAR_ORIGIN)
                    && !curve.isNegative(point.y())) {
                best = point;
                if (axis.near(origin[last], point.parameter(), Tolerance.LIMIT)) {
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
                    add(followBothWays(curve, point, leads));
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

    /**
     * A seed just past the end of a known branch, or on a bend so narrow that its steps went over it, gives that branch
     * again. The one with all folds of the other is kept, and of two such the longer.
     */
    private void add(FollowedBranch branch) {
        for (int k = 0; k < branches.size(); k++) {
            FollowedBranch known = branches.get(k);
            boolean same = known.curve().equals(branch.curve())
                    && (shares(known, branch, 4) || (shares(known, branch, 1) && shares(known, branch, 7)));
            if (same && (hasFoldsOf(branch, known) || hasFoldsOf(known, branch))) {
                double[] before = known.extent();
                double[] now = branch.extent();
                boolean longer = now[0] <= before[0] && now[1] >= before[1];
                branches.set(k, !hasFoldsOf(known, branch) || (longer && hasFoldsOf(branch, known)) ? branch : known);
                return;
            }
        }
        branches.add(branch);
    }

    /** Whether a known branch holds the solution that lies so many eighths along another. */
    private boolean shares(FollowedBranch known, FollowedBranch other, int eighths) {
        BranchSolution solution = other.solutions().get(other.solutions().size() * eighths / 8);
        return !solution.turns() && known.passesThrough(solution.point(), axis);
    }

    private boolean hasFoldsOf(FollowedBranch branch, FollowedBranch other) {
        return other.solutions().stream()
                .filter(BranchSolution::turns)
                .allMatch(fold -> branch.solutions().stream()
                        .anyMatch(own -> own.turns() && axis.near(own.value(), fold.value(), Tolerance.SAME)));
    }

    /** Turns that move the parameter by no more than rounding are noise on a branch that stands upright. */
    private void dropFalseFolds(List<BranchSolution> solutions) {
        int[] extremes = IntStream.range(0, solutions.size())
                .filter(k ->
                        k == 0 || k == solutions.size() - 1 || solutions.get(k).turns())
                .toArray();
        for (int e = 1; e + 1 < extremes.length; e++) {
            BranchSolution solution = solutions.get(extremes[e]);
            if (solution.kind() == BranchSolution.Kind.FOLD
                    && axis.near(
                            solution.value(), solutions.get(extremes[e - 1]).value(), Tolerance.ROUNDING)
                    && axis.near(
                            solution.value(), solutions.get(extremes[e + 1]).value(), Tolerance.ROUNDING)) {
                solutions.set(extremes[e], solution.beside(solution.point(), BranchSolution.Kind.REGULAR));
            }
        }
    }

    /** Not negative, not a state without the infection, and on the smooth piece that it was computed for. */
    private boolean isEndemic(EndemicCurve curve, CurvePoint point) {
        double[] y = point.y();
        if (!(curve.prevalence(y) > ABSENT)
                || curve.isNegative(y)
                || curve.isUnbounded(y)
                || Arrays.stream(curve.barriers())
                        .anyMatch(at -> Math.abs(at - point.parameter()) < Tolerance.BARRIER * axis.unit())) {
            return false;
        }
        boolean[] switches = curve.switchesAt(y);
        curve.hold(switches);
        CurvePoint again = switches.length == 0 ? point : curve.findAtParameter(y);
        return Math.abs(point.drift()) < Tolerance.UPRIGHT || (again != null && again.coincides(y));
    }

    private boolean isKnown(EndemicCurve curve, CurvePoint point) {
        return branches.stream().anyMatch(branch -> branch.curve().equals(curve) && branch.passesThrough(point, axis));
    }

    private FollowedBranch followBothWays(EndemicCurve curve, CurvePoint seed, List<double[]> leads) {

        boolean rising = curve.prevalence(seed.ahead(Tolerance.TANGENT_STEP)) >= curve.prevalence(seed.y());
        BranchSolution start = new BranchSolution(
                rising ? seed : seed.reversed(), curve.switchesAt(seed.y()), BranchSolution.Kind.REGULAR);
        BranchFollower onward = new BranchFollower(curve, axis, progress, leads::add);
        FollowedBranch.End last = onward.from(start);
        FollowedBranch.End first = last;
        List<BranchSolution> solutions = new ArrayList<>();
        if (last.why() != Termination.CLOSED) {
            BranchFollower back = new BranchFollower(curve, axis, progress, leads::add);
            first = back.from(start.reversed());
            for (int k = back.solutions().size() - 1; k > 0; k--) {
                solutions.add(back.solutions().get(k).reversed());
            }
        }
        solutions.addAll(onward.solutions());
        steps += solutions.size();
        dropFalseFolds(solutions);
        return new FollowedBranch(curve, solutions, first, last);
    }
}
