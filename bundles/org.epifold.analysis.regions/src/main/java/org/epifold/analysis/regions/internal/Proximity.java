package org.epifold.analysis.regions.internal;

import java.awt.geom.Line2D;
import java.util.List;
import java.util.stream.IntStream;
import org.epifold.analysis.regions.BifurcationCurve;
import org.epifold.analysis.regions.Span;
import org.epifold.analysis.regions.Vertex;
import org.epifold.analysis.regions.Window;

/** What counts as near in a window. Lengths are fractions of its sides. */
final class Proximity {
    /** A point this near to a curve is taken to lie on it; chords stray less than that from their arcs. */
    static final double TOUCH = 2e-3;

    /** Two solutions this close are one. */
    static final double SAME = 1e-6;

    /** A point this close to an edge cannot be told from one beyond it. */
    static final double ON_EDGE = 1e-12;

    /** Along a chord, the total of the infected stays within this share of its values at the ends. */
    private static final double SAME_STATE = 0.03;

    private Proximity() {}

    /** The size against which changes near 0 are measured: the width, unless the present value is far smaller. */
    static double unit(Span side) {
        return side.present() == 0 ? side.width() : Math.min(side.width(), 100 * Math.abs(side.present()));
    }

    /** How far a value is from the nearer end, in units; negative outside. */
    static double margin(Span side, double value) {
        return Math.min(value - side.lower(), side.upper() - value) / unit(side);
    }

    /** From a point to the chord between two others. */
    static double toChord(Window window, Vertex point, Vertex a, Vertex b) {
        Span x = window.x();
        Span y = window.y();
        return Math.sqrt(Line2D.ptSegDistSq(
                x.fraction(a.x()),
                y.fraction(a.y()),
                x.fraction(b.x()),
                y.fraction(b.y()),
                x.fraction(point.x()),
                y.fraction(point.y())));
    }

    /** Whether a point lies on a curve in the plane. */
    static boolean touches(BifurcationCurve curve, Vertex point, Window window) {
        return chordsNear(curve.points(), point, window).findAny().isPresent();
    }

    /** Whether it does so with the same equilibrium. */
    static boolean holds(BifurcationCurve curve, Vertex point, Window window) {
        List<Vertex> points = curve.points();
        return chordsNear(points, point, window).anyMatch(k -> {
            double a = points.get(k).infected();
            double b = points.get(Math.min(k + 1, points.size() - 1)).infected();
            return point.infected() >= (1 - SAME_STATE) * Math.min(a, b)
                    && point.infected() <= (1 + SAME_STATE) * Math.max(a, b);
        });
    }

    private static IntStream chordsNear(List<Vertex> points, Vertex point, Window window) {
        int last = points.size() - 1;
        return IntStream.rangeClosed(0, last)
                .filter(k -> toChord(window, point, points.get(k), points.get(Math.min(k + 1, last))) < TOUCH);
    }
}
