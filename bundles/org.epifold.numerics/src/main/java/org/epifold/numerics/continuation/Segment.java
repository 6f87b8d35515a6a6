package org.epifold.numerics.continuation;

import java.util.function.ToDoubleFunction;
import org.epifold.numerics.Roots;
import org.epifold.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The piece of a curve between two neighbouring points, parametrised from 0 to 1 by the position along their chord.
 * Points inside are predicted by Hermite's cubic and then corrected.
 */
public final class Segment {
    /** A point is located to this share of the segment. */
    private static final double LOCATED = 1e-12;

    /** A guess for the corrector needs only this share. */
    private static final double GUESSED = 1e-4;

    /** A parameter that moves by less than this share of its scale shows rounding, and no folds. */
    private static final double AT_REST = 1e-10;

    private final Curve curve;
    private final CurvePoint from;
    private final CurvePoint to;
    private final double[] normal;
    private final double length;
    private final double fromSpeed;
    private final double toSpeed;

    public Segment(Curve curve, CurvePoint from, CurvePoint to) {
        this.curve = curve;
        this.from = from;
        this.to = to;
        normal = new double[from.y().length];
        double sum = 0;
        for (int i = 0; i < normal.length; i++) {
            double change = to.y()[i] - from.y()[i];
            double scale = (from.scale()[i] + to.scale()[i]) / 2;
            normal[i] = change / scale / scale;
            sum += normal[i] * change;
        }
        length = sum;
        fromSpeed = length / Vectors.dot(normal, from.tangent());
        toSpeed = length / Vectors.dot(normal, to.tangent());
    }

    public CurvePoint from() {
        return from;
    }

    public CurvePoint to() {
        return to;
    }

    /** The point at a position, or null if the corrector fails. */
    public @Nullable CurvePoint at(double position) {
        if (position <= 0 || position >= 1 || length == 0) {
            return position < 0.5 ? from : to;
        }
        double[] guess = predict(position);
        CurvePoint point = curve.find(guess, normal);
        boolean strayed = point != null
                && Vectors.distance(point.y(), guess, from.scale()) > 2
                && Vectors.distance(point.y(), guess, to.scale()) > 2;
        return strayed ? null : point;
    }

    /** The point level with y along the chord; null if y is not within the segment's length, or not close to it. */
    public @Nullable CurvePoint beside(double[] y) {
        double position = 0;
        for (int i = 0; i < y.length; i++) {
            position += normal[i] * (y[i] - from.y()[i]) / length;
        }
        if (!(position >= 0 && position <= 1)) {
            return null;
        }
        double[] guess = predict(position);
        if (Vectors.distance(guess, y, position < 0.5 ? from.scale() : to.scale()) > 0.5) {
            return null;
        }
        double off = Vectors.dot(normal, y) - Vectors.dot(normal, guess);
        for (int i = 0; i < y.length; i++) {
            guess[i] += off / length * (to.y()[i] - from.y()[i]);
        }
        return curve.find(guess, normal);
    }

    /** Where a test function, whose signs at the ends differ, is 0; null if the corrector fails on the way. */
    public @Nullable CurvePoint locate(ToDoubleFunction<CurvePoint> test) {
        double position = Roots.between(
                s -> {
                    CurvePoint point = at(s);
                    return point == null ? Double.NaN : test.applyAsDouble(point);
                },
                0,
                1,
                LOCATED);
        return Double.isNaN(position) ? null : at(position);
    }

    /** The point at a value of the parameter between those of the ends. The segment must hold no fold. */
    public @Nullable CurvePoint atParameter(double value) {
        int last = normal.length - 1;
        double position = Roots.between(s -> predict(last, s) - value, 0, 1, GUESSED);
        double[] guess = predict(Double.isNaN(position) ? 0.5 : position);
        guess[last] = value;
        CurvePoint point = curve.findAtParameter(guess);
        if (point != null && Vectors.distance(point.y(), guess, point.scale()) < 0.3) {
            double along = (Vectors.dot(normal, point.y()) - Vectors.dot(normal, from.y())) / length;
            if (along >= 0 && along <= 1) {
                return to.parameter() > from.parameter() ? point : point.reversed();
            }
        }
        return locate(p -> p.parameter() - value);
    }

    /** Whether the parameter slows down inside so much, or so unevenly, that two folds could hide there. */
    boolean mayHideFolds() {
        int last = normal.length - 1;
        double change = to.y()[last] - from.y()[last];
        double first = from.tangent()[last] * fromSpeed;
        double second = to.tangent()[last] * toSpeed;
        if (first * second <= 0 || Math.abs(first) + Math.abs(second) < AT_REST * from.scale()[last]) {
            return false;
        }
        double a = 3 * (first + second) - 6 * change;
        double b = 6 * change - 4 * first - 2 * second;
        double position = -b / (2 * a);
        double slowest = (first + b * position / 2) * Math.signum(first);
        return position > 0 && position < 1 && slowest < 0.5 * Math.min(Math.abs(first), Math.abs(second));
    }

    /** Whether both tangents point along the chord. */
    boolean isForward() {
        return fromSpeed > 0 && toSpeed > 0;
    }

    private double[] predict(double position) {
        double[] y = new double[normal.length];
        for (int i = 0; i < y.length; i++) {
            y[i] = predict(i, position);
        }
        return y;
    }

    private double predict(int i, double s) {
        double change = to.y()[i] - from.y()[i];
        double bend = (1 - s) * (from.tangent()[i] * fromSpeed - change) - s * (to.tangent()[i] * toSpeed - change);
        return s == 1 ? to.y()[i] : from.y()[i] + s * (change + (1 - s) * bend);
    }
}
