package org.epifold.analysis.regions.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.epifold.analysis.Progress;
import org.epifold.analysis.regions.BifurcationCurve.End;
import org.epifold.analysis.regions.BifurcationPoint;
import org.epifold.analysis.regions.Span;
import org.epifold.analysis.regions.Vertex;
import org.epifold.analysis.regions.Window;
import org.epifold.numerics.Vectors;
import org.epifold.numerics.continuation.Continuation;
import org.epifold.numerics.continuation.CurvePoint;
import org.epifold.numerics.continuation.Segment;
import org.jspecify.annotations.Nullable;

/** The part of a {@link Locus} that lies in the window, in steps short enough to draw it. */
final class LocusInWindow {

    private static final double LONGEST = 0.3;

    /** A curve that moves less than this through the window for several steps has come to its limit. */
    private static final double STILL = 1e-6;
    /** The scaled error of a point that is printed. */
    private static final double POLISHED = 1e-10;

    private static final int STILL_STEPS = 4;

    private final Locus locus;
    private final Window window;
    private final double spacing;
    private final Consumer<BifurcationPoint> specialPoints;
    private final Progress progress;

    /** Puts points at most so far apart in the window. */
    LocusInWindow(Locus locus, double spacing, Consumer<BifurcationPoint> specialPoints, Progress progress) {
        this.locus = locus;
        this.spacing = spacing;
        this.specialPoints = specialPoints;
        this.progress = progress;
        window = locus.window;
    }

    Arc follow(CurvePoint seed) {
        Continuation steps = new Continuation(locus, seed, point -> Math.min(longest(point), 0.7 * room(point)));
        List<Vertex> points = new ArrayList<>(List.of(locus.vertex(seed.y())));
        int still = 0;
        for (CurvePoint from = seed; ; ) {
            progress.check();
            locus.follow(from);
            steps.resume(from);
            CurvePoint landed = room(from) > 0 && room(from) < longest(from) ? land(from) : null;
            boolean leaving = landed == null && (isLeaving(from, 0) || isLeaving(from, 1));
            CurvePoint to = landed != null
                    ? landed
                    : leaving
                            ? pastTurn(from)
                            : steps.hasNext() ? polished(locus, steps.next().to()) : null;
            if (to == null) {
                return new Arc(points, leaving ? End.EDGE : endOfFailure(from, points, steps.end()));
            }
            End end = take(from, to, points);
            still = locus.speed(to) < STILL && Vectors.distance(from.y(), to.y(), to.scale()) > LONGEST / 10
                    ? still + 1
                    : 0;
            if (end != null || landed != null) {
                return new Arc(points, end != null ? end : End.EDGE);
            } else if (steps.end() != null || still == STILL_STEPS) {
                return new Arc(points, steps.end() != null ? End.CLOSED : End.LIMIT);
            }
            from = to;
        }
    }

    private double longest(CurvePoint from) {
        return Math.min(LONGEST, spacing / locus.speed(from));
    }

    /** Adds a step's points, and says why the curve ends in it if it does. */
    private @Nullable End take(CurvePoint from, CurvePoint reached, List<Vertex> points) {
        Segment segment = new Segment(locus, from, reached);
        CurvePoint to = reached;
        End end = null;
        if (window.depth(locus.vertex(to.y())) < -Proximity.ON_EDGE) {
            to = Objects.requireNonNullElse(segment.locate(point -> window.depth(locus.vertex(point.y()))), from);
            end = End.EDGE;
        }
        List<BifurcationPoint> met = new ArrayList<>();
        CurvePoint last = to.equals(from) ? null : locus.inspect(from, to, new Segment(locus, from, to), met::add);
        Vertex vertex = locus.vertex((last == null ? to : last).y());
        for (BifurcationPoint special : met) {
            specialPoints.accept(special);
            if (special.kind() == BifurcationPoint.Kind.CUSP) {
                points.add(new Vertex(special.x(), special.y(), vertex.infected()));
            }
        }
        points.add(vertex);
        return last == null ? end : End.JUNCTION;
    }

    /** Whether it is all but on an edge and heads for it. Rounding would soon invent points in a degenerate limit. */
    private boolean isLeaving(CurvePoint point, int axis) {
        Span side = window.side(axis);
        double value = point.y()[locus.unknowns() - 2 + axis];
        return Proximity.margin(side, value) < 10 * STILL
                && locus.speed(point, axis) * (side.fraction(value) - 0.5) > 0;
    }

    /** A point beyond the turn of a curve that only grazes the edge from inside; null if it does not turn there. */
    private @Nullable CurvePoint pastTurn(CurvePoint from) {
        double longest = longest(from);
        int axis = isLeaving(from, 0) ? 0 : 1;
        for (double length = longest; length > longest / 100; length /= 4) {
            CurvePoint to = locus.find(from.ahead(length), from.normal());
            if (to != null && locus.speed(to, axis) * locus.speed(from, axis) < 0) {
                CurvePoint turn = new Segment(locus, from, to).locate(point -> locus.speed(point, axis));
                return turn != null && window.depth(locus.vertex(turn.y())) > Proximity.ON_EDGE
                        ? polished(locus, to)
                        : null;
            }
        }
        return null;
    }

    private double room(CurvePoint point) {
        return Math.min(room(point, 0), room(point, 1));
    }

    /** The length of the step along the tangent that reaches an end of one side. */
    private double room(CurvePoint point, int axis) {
        double fraction = window.side(axis).fraction(point.y()[locus.unknowns() - 2 + axis]);
        double speed = locus.speed(point, axis);
        return speed == 0 ? Double.POSITIVE_INFINITY : ((speed > 0 ? 1 : 0) - fraction) / speed;
    }

    /** The point on the edge itself; null if the model is degenerate there, as it often is where a rate is 0. */
    private @Nullable CurvePoint land(CurvePoint from) {
        double room = room(from);
        int axis = room(from, 0) == room ? 0 : 1;
        boolean upper = locus.speed(from, axis) > 0;
        double[] guess = from.ahead(room);
        guess[guess.length - 2 + axis] = window.side(axis).at(upper ? 1 : 0);
        CurvePoint point = locus.findAt(guess, guess.length - 2 + axis);
        if (point == null || Vectors.distance(point.y(), guess, from.scale()) > 0.1 * room + POLISHED) {
            return null;
        }
        point.y()[guess.length - 2 + axis] = guess[guess.length - 2 + axis];
        return upper ? point : point.reversed();
    }

    /** Stepping stops its corrector early, but these points are printed. */
    static @Nullable CurvePoint polished(Locus locus, CurvePoint point) {
        return point.error() < POLISHED ? point : locus.find(point.y(), point.normal());
    }

    /** Whether the tangent would take it to an edge within a step, as it does not where the curve runs along one. */
    private boolean isNearEdge(CurvePoint point) {
        return room(point) < 10 * LONGEST || locus.speed(point) < 100 * STILL;
    }

    private End endOfFailure(CurvePoint at, List<Vertex> points, Continuation.@Nullable End why) {
        if (window.depth(points.get(points.size() - 1)) < 100 * STILL && isNearEdge(at)) {
            return End.EDGE;
        } else if (locus.speed(at) < 100 * STILL) {
            return End.LIMIT;
        }
        return locus.meetsCorner(at) ? End.CORNER : why == Continuation.End.UNDEFINED ? End.UNDEFINED : End.LOST;
    }
}
