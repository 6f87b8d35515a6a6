package org.epifold.analysis.eradication.internal.continuation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.epifold.analysis.Progress;
import org.epifold.analysis.eradication.branch.EndemicCurve;
import org.epifold.analysis.eradication.internal.Tolerance;
import org.epifold.analysis.eradication.internal.text.Termination;
import org.epifold.analysis.threshold.steady.ControlAxis;
import org.epifold.numerics.Vectors;
import org.epifold.numerics.continuation.Continuation;
import org.epifold.numerics.continuation.CurvePoint;
import org.epifold.numerics.continuation.Segment;
import org.jspecify.annotations.Nullable;

/** Follows a branch in one direction until it ends, and locates the folds and corners on the way. */
final class BranchFollower {

    /** More changes of the determinant's sign than this are rounding, in equations that are singular throughout. */
    private static final int MOST_CROSSINGS = 200;

    /** A drift of the parameter below this may be rounding error, so its sign shows no fold. */
    private static final double NOISE = 1e-12;

    /** A branch has reached its end once its prevalence and the way left for the parameter are about this small. */
    private static final double RARE = 1e-8;

    /** The same for a branch on which the solver fails. */
    private static final double NEARLY_RARE = 1e-5;

    /** Below this prevalence and drift, a branch runs straight to its end. */
    private static final double TAIL = 1e-3;

    /** The least share of a step, or of the scale of the parameter, that is resolved. */
    private static final double FINEST = 1e-10;
    /** With less than this share of the tangent, the parameter stands still while a compartment empties. */
    private static final double STANDING = 1e-7;
    /** A failure within this share of the unit before a value at which a total is conserved is put down to it. */
    private static final double NEAR_BARRIER = 1e-2;
    /** A fading infection of this prevalence has vanished, wherever the parameter is heading. */
    private static final double GONE = 1e-60;

    private final EndemicCurve curve;
    private final ControlAxis axis;
    private final Progress progress;
    private final Consumer<double[]> leads;
    private final List<BranchSolution> solutions = new ArrayList<>();
    private int crossings;
    private double heading;
    private double limit = Double.NaN;

    /**
     * Starts at a solution, along its tangent.
     *
     * @param leads takes rough points of other branches that are met
     */
    BranchFollower(EndemicCurve curve, ControlAxis axis, Progress progress, Consumer<double[]> leads) {
        this.curve = curve;

        this.axis = axis;
        this.progress = progress;
        this.leads = leads;
    }

    List<BranchSolution> solutions() {
        return solutions;
    }

    FollowedBranch.End from(BranchSolution start) {
        solutions.add(start);
        heading = significant(start.point().drift());
        Termination why = run(start);
        why = why.isFailure() ? explain(why, head().point()) : why;
        if (why == Termination.VANISHES || why == Termination.UNBOUNDED) {
            limit = Asymptote.of(
                    solutions, why == Termination.VANISHES ? curve::prevalence : BranchFollower::size, axis);
            why = Double.isNaN(limit) ? Termination.UNSETTLED : why;
        }
        double value = Double.isNaN(limit) ? head().value() : limit;
        return new FollowedBranch.End(why, Math.abs(value) < NOISE * axis.unit() ? 0 : value, heading > 0);
    }

    private static double size(double[] y) {
        return Arrays.stream(y, 0, y.length - 1).sum();
    }

    /** Rounding stops the solver just short of where a compartment is empty. That is the end, and no failure. */
    private Termination explain(Termination failure, CurvePoint last) {
        if (vanishes(last, NEARLY_RARE)) {
            return Termination.VANISHES;
        }
        boolean empties = Math.abs(last.drift()) < STANDING && curve.isNegative(last.ahead(4));
        return empties ? Termination.NEGATIVE : failure;
    }

    private Termination run(BranchSolution start) {
        Continuation steps = new Continuation(curve, start.point(), this::longestStep);
        Termination ending = reached(start.point());
        while (ending == null) {
            progress.check();
            curve.hold(head().switches());
            ending = steps.hasNext() ? advance(head(), steps.next().to(), steps.end() != null) : failure(steps.end());
            ending = ending == null ? reached(head().point()) : ending;
            steps.resume(head().point());
        }
        return ending;
    }

    private Termination failure(Continuation.@Nullable End end) {
        if (end == Continuation.End.EXHAUSTED) {
            return Termination.EXHAUSTED;
        } else if (nearsBarrier(head().point(), NEAR_BARRIER)) {
            return Termination.CONSERVED;
        }
        return end == Continuation.End.UNDEFINED ? Termination.UNDEFINED : Termination.STALLED;
    }

    private @Nullable Termination advance(BranchSolution from, CurvePoint next, boolean closes) {
        Corner corner = Corner.first(curve, from, next);
        CurvePoint to = corner == null ? next : corner.point();
        if (to.sign() != from.point().sign() && ++crossings > MOST_CROSSINGS) {
            return Termination.STALLED;
        } else if (to.sign() != from.point().sign()) {
            leadAcross(to);
        }
        if (curve.isNegative(to.y())) {
            return append(from, lastPositive(from.point(), to)) ? Termination.NEGATIVE : Termination.STALLED;
        }
        if (!append(from, to)) {
            return Termination.STALLED;
        }
        return corner != null ? turn(corner) : closes ? Termination.CLOSED : null;
    }

    private @Nullable Termination turn(Corner corner) {
        BranchSolution beyond = corner.beyond();
        if (beyond == null) {
            leads.accept(corner.point().y());
            corner.landing().ifPresent(leads);
            return Termination.JUMP;
        }
        double direction = significant(beyond.point().drift());
        solutions.add(
                direction * heading < 0 ? beyond.beside(beyond.point(), BranchSolution.Kind.TURNING_CORNER) : beyond);
        heading = direction != 0 ? direction : heading;
        return null;
    }

    /** Adds a point, and the fold before it if there is one. False if that could not be located. */
    private boolean append(BranchSolution from, CurvePoint to) {
        // This close to 0 the parameter is not resolved, so its turns are rounding error.
        double direction = axis.near(0, to.parameter(), FINEST) ? 0 : significant(to.drift());
        // A turn at which another branch crosses is a pitchfork, and no fold.
        if (direction * heading < 0 && to.sign() == from.point().sign()) {
            CurvePoint fold = from.point().drift() * heading <= 0
                    ? from.point()
                    : new Segment(curve, from.point(), to).locate(CurvePoint::drift);
            if (fold == null) {
                return false;
            }
            solutions.add(from.beside(fold, BranchSolution.Kind.FOLD));
        }
        heading = direction != 0 ? direction : heading;
        solutions.add(from.beside(to, BranchSolution.Kind.REGULAR));
        return true;
    }

    private @Nullable Termination reached(CurvePoint point) {
        double value = point.parameter();
        double margin = 0.05 * Math.min(axis.upper() - axis.lower(), axis.unit());
        boolean away = point.drift() > 0 ? value > axis.upper() + margin : value < axis.lower() - margin;
        if ((away && curve.isDear())
                || (solutions.size() > 1 && curve.isRemote(point.y()))
                || (Math.abs(value) > axis.reach() && value * point.drift() >= 0)) {
            return Termination.HORIZON;
        } else if (nearsBarrier(point, Tolerance.BARRIER)) {
            return Termination.CONSERVED;
        } else if (curve.isUnbounded(point.y())) {
            return Termination.UNBOUNDED;
        }
        return vanishes(point, RARE) ? Termination.VANISHES : null;
    }

    /** Whether the infection is fading and the parameter has no more than a share of its scale left to go. */
    private boolean vanishes(CurvePoint point, double share) {
        double prevalence = curve.prevalence(point.y());
        double growth = prevalence < 10 * share ? Asymptote.growth(point, curve::prevalence) : 0;
        return growth < -TAIL && (Math.abs(point.drift()) < -share * growth || prevalence < GONE);
    }

    /** Longer where nothing can be missed that counts: in the straight tail of a branch, and outside the range. */
    private double longestStep(CurvePoint point) {
        double value = point.parameter();
        double beyond = Math.max(axis.lower() - value, value - axis.upper());
        boolean tail = curve.prevalence(point.y()) < TAIL && Math.abs(point.drift()) < TAIL;
        return curve.longestStep(point.y()) * (tail || beyond > 0.7 * Math.abs(value) ? 4 : 1);
    }

    private boolean nearsBarrier(CurvePoint point, double share) {
        for (double barrier : curve.barriers()) {
            double ahead = barrier - point.parameter();
            if (Math.abs(ahead) < share * axis.unit() && ahead * point.drift() >= 0) {
                limit = barrier;
                return true;
            }
        }
        return false;
    }

    private CurvePoint lastPositive(CurvePoint from, CurvePoint to) {
        Segment segment = new Segment(curve, from, to);
        CurvePoint last = from;
        double low = 0;
        for (double width = 0.5; width > FINEST; width /= 2) {
            CurvePoint point = segment.at(low + width);
            if (point != null && !curve.isNegative(point.y())) {
                last = point;
                low += width;
            }
        }
        return last;
    }

    /** Where another curve crosses, the bordered Jacobian is nearly singular along it (Keller 1977). */
    private void leadAcross(CurvePoint point) {
        int n = point.y().length;
        double[] across = new double[n];
        double[] normal = point.normal();
        SplittableRandom random = new SplittableRandom(n);

        curve.linearise(point.y(), across);
        curve.factor(normal, point.scale());
        for (int i = 0; i < n; i++) {
            across[i] = i < n - 1 ? (random.nextDouble() - 0.5) * point.scale()[i] : 0;
        }
        curve.solve(across);
        double size = Vectors.scaledNorm(across, point.scale());
        for (int sign = -1; sign <= 1 && Double.isFinite(size); sign += 2) {
            double[] guess = point.y().clone();
            for (int i = 0; i < n; i++) {
                guess[i] += sign * 0.03 * across[i] / size;
                normal[i] = across[i] / size / point.scale()[i] / point.scale()[i];
            }
            CurvePoint other = curve.find(guess, normal);
            if (other != null) {
                leads.accept(other.y());
            }
        }
    }

    private BranchSolution head() {
        return solutions.get(solutions.size() - 1);
    }

    private static double significant(double drift) {
        return Math.abs(drift) > NOISE ? Math.signum(drift) : 0;
    }
}
