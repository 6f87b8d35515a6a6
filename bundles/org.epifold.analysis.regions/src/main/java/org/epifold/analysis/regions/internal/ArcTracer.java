package org.epifold.analysis.regions.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.epifold.analysis.regions.internal.BifurcationCurve.End;
import org.epifold.numerics.internal.linear.Vectors;
import org.epifold.numerics.internal.solve.Continuation;
import org.epifold.numerics.internal.solve.Corrector;
import org.epifold.numerics.internal.solve.CurvePoint;
import org.epifold.numerics.internal.solve.Segment;
import org.jspecify.annotations.Nullable;

/** Follows a {@link Locus} by pseudo-arclength continuation, in steps short enough to draw it, until it ends. */
final class ArcTracer {
    private static final int MOST_STEPS = 4000;
    private static final double LONGEST = 0.3;

    /** A curve that moves less than this through the window for several steps has come to its limit. */
    private static final double STILL = 1e-6;

    private static final int STILL_STEPS = 4;

    /** A turn closer to the edge than this share of the window cannot be told from one beyond it. */
    private static final double GRAZING = 1e-12;

    private final Locus locus;
    private final Window window;
    private final Corrector corrector;
    private final double spacing;
    private final Consumer<Landmark> landmarks;

    /** Puts points at most so far apart in the window. */
    ArcTracer(Locus locus, double spacing, Consumer<Landmark> landmarks) {
        this.locus = locus;
        this.spacing = spacing;
        this.landmarks = landmarks;
        window = locus.window;
        corrector = new Corrector(locus, locus.unknowns());
    }

    /** The normal of the hyperplane that the curve pierces squarely at a point. */
    static double[] normal(CurvePoint point) {
        double[] normal = new double[point.y().length];
        Arrays.setAll(normal, i -> point.tangent()[i] / point.scale()[i] / point.scale()[i]);
        return normal;
    }

    /** The point of the curve near a guess, at the guess's value of one parameter. */
    static @Nullable CurvePoint pin(Locus locus, double[] guess, int axis) {
        double[] normal = new double[guess.length];
        normal[guess.length - 2 + axis] = 1;
        return new Corrector(locus, guess.length).find(guess, normal);
    }

    Arc trace(CurvePoint seed) {
        Continuation continuation = new Continuation(corrector, LONGEST);
        List<Vertex> points = new ArrayList<>(List.of(locus.vertex(seed.y())));
        CurvePoint from = seed;
        int still = 0;
        for (int step = 0; step < MOST_STEPS; step++) {
            locus.work.progress().check();
            locus.follow(from);
            double longest = Math.min(LONGEST, spacing / locus.speed(from));
            double room = Math.min(room(from, 0), room(from, 1));
            CurvePoint landed = room > 0 && room < longest ? land(from, room) : null;
            boolean leaving = landed == null && (isLeaving(from, 0) || isLeaving(from, 1));
            CurvePoint turned = leaving ? pastTurn(from, longest) : null;
            if (leaving && turned == null) {
                return new Arc(points, End.EDGE);
            }
            continuation.limit(Math.min(longest, 0.7 * room));
            CurvePoint to = landed != null ? landed : polished(turned != null ? turned : continuation.next(from));
            if (to == null) {
                return new Arc(points, endOfFailure(from, points));
            }
            End end = take(seed, from, to, points);
            still = locus.speed(to) < STILL && Vectors.distance(from.y(), to.y(), to.scale()) > LONGEST / 10
                    ? still + 1
                    : 0;
            if (end != null || landed != null || still == STILL_STEPS) {
                return new Arc(points, end != null ? end : landed != null ? End.EDGE : End.LIMIT);
            }
            from = to;
        }
        return new Arc(points, End.LOST);
    }

    /** Adds a step's points, and says why the curve ends in it if it does. */
    private @Nullable End take(CurvePoint seed, CurvePoint from, CurvePoint reached, List<Vertex> points) {
        Segment segment = new Segment(corrector, from, reached);
        CurvePoint to = reached;
        End end = null;
        if (window.depth(locus.vertex(to.y())) < -1e-12) {
            to = Objects.requireNonNullElse(segment.locate(point -> window.depth(locus.vertex(point.y()))), from);
            end = End.EDGE;
        } else if (points.size() > 2 && passes(seed, from, to)) {
            to = seed;
            end = End.CLOSED;
        }
        List<Landmark> met = new ArrayList<>();
        CurvePoint last = to.equals(from) ? null : locus.inspect(from, to, new Segment(corrector, from, to), met::add);
        Vertex vertex = locus.vertex((last == null ? to : last).y());
        for (Landmark landmark : met) {
            landmarks.accept(landmark);
            if (landmark.kind() == Landmark.Kind.CUSP) {
                points.add(new Vertex(landmark.x(), landmark.y(), vertex.infected()));
            }
        }
        points.add(vertex);
        return last == null ? end : End.JUNCTION;
    }

    /** Whether a step leads through the seed again. */
    private static boolean passes(CurvePoint seed, CurvePoint from, CurvePoint to) {
        double[] normal = normal(seed);
        double level = Vectors.dot(normal, seed.y());
        double before = Vectors.dot(normal, from.y()) - level;
        double after = Vectors.dot(normal, to.y()) - level;
        double[] crossing = new double[normal.length];
        Arrays.setAll(crossing, i -> from.y()[i] + (to.y()[i] - from.y()[i]) * before / (before - after));
        return before < 0
                && after >= 0
                && Vectors.distance(crossing, seed.y(), seed.scale())
                        < 0.1 * Vectors.distance(from.y(), to.y(), seed.scale());
    }

    /** Whether it is all but on an edge and heads for it. Rounding would soon invent points in a degenerate limit. */
    private boolean isLeaving(CurvePoint point, int axis) {
        Span side = window.side(axis);
        double value = point.y()[locus.unknowns() - 2 + axis];
        return side.margin(value) < 10 * STILL && locus.speed(point, axis) * (side.fraction(value) - 0.5) > 0;
    }

    /** A point beyond the turn of a curve that only grazes the edge from inside; null if it does not turn there. */
    private @Nullable CurvePoint pastTurn(CurvePoint from, double longest) {
        int axis = isLeaving(from, 0) ? 0 : 1;
        for (double length = longest; length > longest / 100; length /= 4) {
            CurvePoint to = corrector.find(from.ahead(length), normal(from));
            if (to != null && locus.speed(to, axis) * locus.speed(from, axis) < 0) {
                CurvePoint turn = new Segment(corrector, from, to).locate(point -> locus.speed(point, axis));
                return turn != null && window.depth(locus.vertex(turn.y())) > GRAZING ? to : null;
            }
        }
        return null;
    }

    /** The length of the step along the tangent that reaches an end of one side. */
    private double room(CurvePoint point, int axis) {
        double fraction = window.side(axis).fraction(point.y()[locus.unknowns() - 2 + axis]);
        double speed = locus.speed(point, axis);
        return speed == 0 ? Double.POSITIVE_INFINITY : ((speed > 0 ? 1 : 0) - fraction) / speed;
    }

    /** The point on the edge itself; null if the model is degenerate there, as it often is where a rate is 0. */
    private @Nullable CurvePoint land(CurvePoint from, double room) {
        int axis = room(from, 0) == room ? 0 : 1;
        boolean upper = locus.speed(from, axis) > 0;
        double[] guess = new double[locus.unknowns()];
        Arrays.setAll(guess, i -> from.y()[i] + room * from.tangent()[i]);
        guess[guess.length - 2 + axis] = window.side(axis).at(upper ? 1 : 0);
        CurvePoint point = pin(locus, guess, axis);
        if (point == null || Vectors.distance(point.y(), guess, from.scale()) > 0.1 * room + 1e-10) {
            return null;
        }
        point.y()[guess.length - 2 + axis] = guess[guess.length - 2 + axis];
        return upper ? point : point.reversed();
    }

    /** Stepping stops its corrector early, but these points are printed. */
    private @Nullable CurvePoint polished(@Nullable CurvePoint point) {
        return point == null || point.error() < 1e-10 ? point : corrector.find(point.y(), normal(point));
    }

    /** Whether the tangent would take it to an edge within a step, as it does not where the curve runs along one. */
    private boolean isNearEdge(CurvePoint point) {
        return Math.min(room(point, 0), room(point, 1)) < 10 * LONGEST || locus.speed(point) < 100 * STILL;
    }

    private End endOfFailure(CurvePoint at, List<Vertex> points) {
        if (window.depth(points.get(points.size() - 1)) < 100 * STILL && isNearEdge(at)) {
            return End.EDGE;
        } else if (locus.speed(at) < 100 * STILL) {
            return End.LIMIT;
        }
        return locus.meetsCorner(at) ? End.CORNER : corrector.metUndefined() ? End.UNDEFINED : End.LOST;
    }
}
