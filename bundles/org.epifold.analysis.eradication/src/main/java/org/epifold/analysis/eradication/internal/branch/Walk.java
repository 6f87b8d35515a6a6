package org.epifold.analysis.eradication.internal.branch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.epifold.analysis.Progress;
import org.epifold.numerics.internal.linear.Vectors;
import org.epifold.numerics.internal.solve.Continuation;
import org.epifold.numerics.internal.solve.Corrector;
import org.epifold.numerics.internal.solve.CurvePoint;
import org.epifold.numerics.internal.solve.Segment;
import org.jspecify.annotations.Nullable;

/** Follows a branch in one direction until it ends, and locates the folds and corners on the way. */
final class Walk {
    private static final int MOST_STEPS = 4000;

    /** More changes of the determinant's sign than this are rounding, in equations that are singular throughout. */
    private static final int MOST_CROSSINGS = 200;

    /** A drift of the parameter below this may be rounding error, so its sign shows no fold. */
    private static final double NOISE = 1e-12;

    /** A branch has reached its end once its prevalence and the way left for the parameter are about this small. */
    private static final double RARE = 1e-8;

    private final EndemicCurve curve;
    private final Corrector corrector;
    private final ControlAxis axis;
    private final Progress progress;
    private final Consumer<double[]> leads;
    private final List<Node> nodes = new ArrayList<>();
    private int crossings;
    private double heading;
    private double limit = Double.NaN;

    /**
     * Starts at a node, along its tangent.
     *
     * @param leads takes rough points of other branches that are met
     */
    Walk(EndemicCurve curve, Corrector corrector, ControlAxis axis, Progress progress, Consumer<double[]> leads) {
        this.curve = curve;
        this.corrector = corrector;
        this.axis = axis;
        this.progress = progress;
        this.leads = leads;
    }

    List<Node> nodes() {
        return nodes;
    }

    Trace.End from(Node start) {
        nodes.add(start);
        heading = significant(start.point().drift());
        Ending why = run(start);
        why = why.isFailure() ? explain(why, head().point()) : why;
        if (why == Ending.VANISHES || why == Ending.UNBOUNDED) {
            limit = Asymptote.of(nodes, why == Ending.VANISHES ? curve::prevalence : Walk::size, axis);
            why = Double.isNaN(limit) ? Ending.UNSETTLED : why;
        }
        double value = Double.isNaN(limit) ? head().value() : limit;
        return new Trace.End(why, Math.abs(value) < 1e-12 * axis.unit() ? 0 : value, heading > 0);
    }

    private static double size(double[] y) {
        return Arrays.stream(y, 0, y.length - 1).sum();
    }

    /** Rounding stops the solver just short of where a compartment is empty. That is the end, and no failure. */
    private Ending explain(Ending failure, CurvePoint last) {
        if (vanishes(last, 1e-5)) {
            return Ending.VANISHES;
        }
        boolean empties = Math.abs(last.drift()) < 1e-7 && curve.isNegative(last.ahead(4));
        return empties ? Ending.NEGATIVE : failure;
    }

    private Ending run(Node start) {
        Continuation continuation = new Continuation(corrector, curve.longestStep(start.y()));
        for (int step = 0; step < MOST_STEPS; step++) {
            progress.check();
            Node from = head();
            Ending reached = reached(from.point());
            if (reached != null) {
                return reached;
            }
            curve.hold(from.switches());
            continuation.limit(longestStep(from.point()));
            CurvePoint to = continuation.next(from.point());
            if (to == null) {
                if (nearsBarrier(from.point(), 1e-2)) {
                    return Ending.CONSERVED;
                }
                return corrector.metUndefined() || nearsUndefined(from.point()) ? Ending.UNDEFINED : Ending.STALLED;
            }
            Ending ending = advance(from, to, start);
            if (ending != null) {
                return ending;
            }
        }
        return Ending.EXHAUSTED;
    }

    private @Nullable Ending advance(Node from, CurvePoint next, Node start) {
        Corner corner = Corner.first(curve, corrector, from, next);
        CurvePoint to = corner == null ? next : corner.point();
        if (to.sign() != from.point().sign() && ++crossings > MOST_CROSSINGS) {
            return Ending.STALLED;
        } else if (to.sign() != from.point().sign()) {
            leadAcross(to);
        }
        if (curve.isNegative(to.y())) {
            return append(from, lastPositive(from.point(), to)) ? Ending.NEGATIVE : Ending.STALLED;
        }
        if (nodes.size() > 3 && closes(from, to, start)) {
            return append(from, start.point()) ? Ending.CLOSED : Ending.STALLED;
        }
        if (!append(from, to)) {
            return Ending.STALLED;
        }
        return corner == null ? null : turn(corner);
    }

    private @Nullable Ending turn(Corner corner) {
        Node beyond = corner.beyond();
        if (beyond == null) {
            leads.accept(corner.point().y());
            corner.landing().ifPresent(leads);
            return Ending.JUMP;
        }
        double direction = significant(beyond.point().drift());
        nodes.add(direction * heading < 0 ? beyond.beside(beyond.point(), Node.Kind.TURNING_CORNER) : beyond);
        heading = direction != 0 ? direction : heading;
        return null;
    }

    /** Adds a point, and the fold before it if there is one. False if that could not be located. */
    private boolean append(Node from, CurvePoint to) {
        // This close to 0 the parameter is not resolved, so its turns are rounding error.
        double direction = axis.near(0, to.parameter(), 1e-10) ? 0 : significant(to.drift());
        // A turn at which another branch crosses is a pitchfork, and no fold.
        if (direction * heading < 0 && to.sign() == from.point().sign()) {
            CurvePoint fold = from.point().drift() * heading <= 0
                    ? from.point()
                    : new Segment(corrector, from.point(), to).locate(CurvePoint::drift);
            if (fold == null) {
                return false;
            }
            nodes.add(from.beside(fold, Node.Kind.FOLD));
        }
        heading = direction != 0 ? direction : heading;
        nodes.add(from.beside(to, Node.Kind.REGULAR));
        return true;
    }

    private @Nullable Ending reached(CurvePoint point) {
        double value = point.parameter();
        double margin = 0.05 * Math.min(axis.upper() - axis.lower(), axis.unit());
        boolean away = point.drift() > 0 ? value > axis.upper() + margin : value < axis.lower() - margin;
        if ((away && curve.isDear()) || (Math.abs(value) > axis.reach() && value * point.drift() >= 0)) {
            return Ending.HORIZON;
        } else if (nearsBarrier(point, 1e-5)) {
            return Ending.CONSERVED;
        } else if (curve.isUnbounded(point.y())) {
            return Ending.UNBOUNDED;
        }
        return vanishes(point, RARE) ? Ending.VANISHES : null;
    }

    /** Whether the infection is fading and the parameter has no more than a share of its scale left to go. */
    private boolean vanishes(CurvePoint point, double share) {
        double prevalence = curve.prevalence(point.y());
        double growth = prevalence < 10 * share ? Asymptote.growth(point, curve::prevalence) : 0;
        return growth < -1e-3 && (Math.abs(point.drift()) < -share * growth || prevalence < 1e-60);
    }

    /** Longer where nothing can be missed that counts: in the straight tail of a branch, and outside the range. */
    private double longestStep(CurvePoint point) {
        double value = point.parameter();
        double beyond = Math.max(axis.lower() - value, value - axis.upper());
        boolean tail = curve.prevalence(point.y()) < 1e-3 && Math.abs(point.drift()) < 1e-3;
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

    /** Whether the rates end so close ahead that the parameter has its last value to six digits. */
    private boolean nearsUndefined(CurvePoint point) {
        double[] residual = new double[point.y().length];
        for (double step = 1e-9; step < 1e-2 && step * Math.abs(point.drift()) < 1e-6; step *= 30) {
            if (!curve.linearise(point.ahead(step), residual)) {
                return true;
            }
        }
        return false;
    }

    private CurvePoint lastPositive(CurvePoint from, CurvePoint to) {
        Segment segment = new Segment(corrector, from, to);
        CurvePoint last = from;
        double low = 0;
        for (double width = 0.5; width > 1e-10; width /= 2) {
            CurvePoint point = segment.at(low + width);
            if (point != null && !curve.isNegative(point.y())) {
                last = point;
                low += width;
            }
        }
        return last;
    }

    private boolean closes(Node from, CurvePoint to, Node start) {
        if (!Arrays.equals(from.switches(), start.switches())) {
            return false;
        }
        CurvePoint beside = new Segment(corrector, from.point(), to).beside(start.y());
        return beside != null && Trace.coincide(beside, start.y());
    }

    /** Where another curve crosses, the bordered Jacobian is nearly singular along it (Keller 1977). */
    private void leadAcross(CurvePoint point) {
        int n = point.y().length;
        double[] across = new double[n];
        double[] normal = new double[n];
        SplittableRandom random = new SplittableRandom(n);
        for (int i = 0; i < n; i++) {
            normal[i] = point.tangent()[i] / point.scale()[i] / point.scale()[i];
        }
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
            CurvePoint other = corrector.find(guess, normal);
            if (other != null) {
                leads.accept(other.y());
            }
        }
    }

    private Node head() {
        return nodes.get(nodes.size() - 1);
    }

    private static double significant(double drift) {
        return Math.abs(drift) > NOISE ? Math.signum(drift) : 0;
    }
}
