package org.epifold.analysis.regions.internal;

import java.awt.geom.Line2D;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Scenario;
import org.epifold.model.Parameter;

/** The rectangle that is examined. Lengths in it are fractions of its sides. */
public record Window(Span x, Span y) {
    /** A point this near to a curve is taken to lie on it; chords stray less than that from their arcs. */
    static final double TOUCH = 2e-3;

    Span side(int axis) {
        return axis == 0 ? x : y;
    }

    Parameter[] parameters(Scenario scenario) {
        return new Parameter[] {scenario.parameter(x.name()), scenario.parameter(y.name())};
    }

    /** The scenario at a point. */
    Scenario at(Scenario scenario, double first, double second) {
        return scenario.with(x.name(), first).with(y.name(), second);
    }

    double distance(Vertex a, Vertex b) {
        return Math.hypot((a.x() - b.x()) / x.width(), (a.y() - b.y()) / y.width());
    }

    /** From a point to the chord between two others. */
    double distance(Vertex point, Vertex a, Vertex b) {
        return Math.sqrt(Line2D.ptSegDistSq(
                x.fraction(a.x()),
                y.fraction(a.y()),
                x.fraction(b.x()),
                y.fraction(b.y()),
                x.fraction(point.x()),
                y.fraction(point.y())));
    }

    /** The distance to the nearest side; negative outside. */
    double depth(Vertex point) {
        double across = x.fraction(point.x());
        double up = y.fraction(point.y());
        return Math.min(Math.min(across, 1 - across), Math.min(up, 1 - up));
    }

    /** "beta = 2, r = 7". */
    String describe(Vertex point) {
        return x.name() + " = " + Numerals.format(point.x()) + ", " + y.name() + " = " + Numerals.format(point.y());
    }
}
