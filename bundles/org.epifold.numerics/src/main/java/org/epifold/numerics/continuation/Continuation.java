package org.epifold.numerics.continuation;

import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.function.ToDoubleFunction;
import org.epifold.numerics.Vectors;
import org.epifold.numerics.solve.Newton;
import org.jspecify.annotations.Nullable;

/**
 * Pseudo-arclength continuation (Keller 1977) in the curve's own scales: a step of length 1 changes no unknown by more
 * than a factor e of its scale. The step shrinks when the corrector strays, the tangent turns, a pair of folds could be
 * missed, or the sign of the determinant suggests a jump to another curve.
 *
 * <p>It yields one {@link Segment} after another until the curve ends. A caller detects a special point by a test
 * function's change of sign over a segment, locates it there, and stops when it has seen enough.
 *
 * <pre>{@code
 * for (Continuation steps = new Continuation(curve, start, point -> 0.5); steps.hasNext(); ) {
 *     Segment step = steps.next();
 *     if (step.from().drift() * step.to().drift() < 0) {
 *         return step.locate(CurvePoint::drift);
 *     }
 * }
 * }</pre>
 */
public final class Continuation implements Iterator<Segment> {
    /** Why there is no further step. */
    public enum End {
        /** The last segment led back to the start. */
        CLOSED,
        /** The equations have no value just ahead. */
        UNDEFINED,
        /** No step succeeds, however short. The curve may go on unseen. */
        STALLED,
        /** The limit of 4,000 steps is reached. The curve may go on unseen. */
        EXHAUSTED
    }

    private static final int MOST_STEPS = 4000;
    private static final double SHORTEST = 1e-9;

    /** Below this step a change of sign or a dip of the parameter is taken as real. */
    private static final double RESOLUTION = 1e-4;

    /** The step is chosen so that the corrector moves about so far, and the tangent turns by about so much. */
    private static final double STRAY = 0.12;

    private static final double TURN = 0.25;

    /** A step that strains either by more than this factor is taken again. */
    private static final double MOST_STRAIN = 1.8;

    /** The most by which one step is longer or shorter than the last. */
    private static final double CHANGE = 2.5;

    /** The corrector stops at this share of the drift, so that the sign of even a slow drift is right. */
    private static final double SHARE_OF_DRIFT = 1e-3;

    private static final double ROUGHEST = 1e-5;

    /** Where no step succeeds, the equations are tried so far ahead for an end of their domain. */
    private static final double LOOK_AHEAD = 1e-2;

    /** Such an end counts only if the parameter has its last value to this share. */
    private static final double LAST_VALUE = 1e-6;

    private final Curve curve;
    private final Corrector corrector;
    private final CurvePoint start;
    private final ToDoubleFunction<CurvePoint> longest;
    private CurvePoint last;
    private @Nullable Segment pending;
    private @Nullable End end;
    private double length = Double.NaN;
    private int steps;

    /**
     * Starts with short steps, along the tangent.
     *
     * @param longest the longest step from a point
     */
    public Continuation(Curve curve, CurvePoint start, ToDoubleFunction<CurvePoint> longest) {
        this.curve = curve;
        this.start = start;
        this.longest = longest;
        corrector = new Corrector(curve, start.y().length);
        last = start;
    }

    /** Takes the next step, if that has not been done. */
    @Override
    public boolean hasNext() {
        if (pending == null && end == null) {
            pending = steps++ < MOST_STEPS ? step(last) : null;
            if (pending == null) {
                end = steps > MOST_STEPS ? End.EXHAUSTED : meetsUndefined() ? End.UNDEFINED : End.STALLED;
            } else if (steps > 2 && passesStart(pending)) {
                pending = new Segment(curve, last, start);
                end = End.CLOSED;
            }
        }
        return pending != null;
    }

    @Override
    public Segment next() {
        Segment step = hasNext() ? pending : null;
        if (step == null) {
            throw new NoSuchElementException("The curve has ended: " + end);
        }
        pending = null;
        last = step.to();
        return step;
    }

    /** Goes on from another point than the end of the last segment, as from the far side of a corner. */
    public void resume(CurvePoint point) {
        last = point;
        pending = null;
        end = null;
    }

    /** Why it goes no further than the last segment; null while it does. */
    public @Nullable End end() {
        return end;
    }

    private @Nullable Segment step(CurvePoint from) {
        double[] normal = from.normal();
        double tolerance = Math.max(Newton.TOLERANCE, Math.min(ROUGHEST, SHARE_OF_DRIFT * Math.abs(from.drift())));
        double most = longest.applyAsDouble(from);
        for (length = length > SHORTEST ? Math.min(length, most) : most / 4; length > SHORTEST; length /= CHANGE) {
            double[] guess = predict(from);
            CurvePoint to = corrector.refine(guess.clone(), normal, tolerance);
            if (to == null) {
                continue;
            }
            double strain =
                    Math.max(Math.sqrt(Vectors.distance(to.y(), guess, to.scale()) / STRAY), angle(from, to) / TURN);
            Segment segment = new Segment(curve, from, to);
            boolean doubtful = to.sign() != from.sign() || segment.mayHideFolds();
            if (strain < MOST_STRAIN && segment.isForward() && !(doubtful && length > RESOLUTION)) {
                length *= Math.min(CHANGE, 1 / strain);
                return segment;
            }
        }
        return null;
    }

    private boolean passesStart(Segment segment) {
        CurvePoint beside = segment.beside(start.y());
        return beside != null && beside.coincides(start.y());
    }

    private boolean meetsUndefined() {
        boolean undefined = corrector.metUndefined();
        double[] residual = new double[last.y().length];
        for (double ahead = SHORTEST; !undefined && ahead < LOOK_AHEAD; ahead *= 30) {
            undefined = ahead * Math.abs(last.drift()) < LAST_VALUE && !curve.linearise(last.ahead(ahead), residual);
        }
        return undefined;
    }

    /** Along the tangent, geometrically for an unknown that is its own scale and linearly for one below its floor. */
    private double[] predict(CurvePoint from) {
        double[] guess = new double[from.y().length];
        for (int i = 0; i < guess.length; i++) {
            double y = from.y()[i];
            double change = length * from.tangent()[i];
            double growth = change / from.scale()[i] * (y / from.scale()[i]);
            guess[i] = y + change * (growth == 0 ? 1 : Math.expm1(growth) / growth);
        }
        return guess;
    }

    private static double angle(CurvePoint a, CurvePoint b) {
        double product = 0;
        double first = 0;
        double second = 0;
        for (int i = 0; i < a.y().length; i++) {
            double u = a.tangent()[i] / a.scale()[i];
            double v = b.tangent()[i] / b.scale()[i];
            product += u * v;
            first += u * u;
            second += v * v;
        }
        return Math.sqrt(Math.max(0, 2 - 2 * product / Math.sqrt(first * second)));
    }
}
