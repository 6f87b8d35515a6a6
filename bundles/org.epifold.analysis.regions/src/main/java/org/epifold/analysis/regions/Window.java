package org.epifold.analysis.regions;

import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.regions.plane.WindowChoice;

/** The rectangle of two parameters that is examined. Lengths in it are fractions of its sides. */
public record Window(Span x, Span y) {
    /**
     * Over the ranges of two parameters. An unbounded one is cut short, so as to show the present value and the
     * threshold.
     *
     * @throws AnalysisException if a name is not that of a parameter which can be varied
     */
    public static Window of(Scenario scenario, String x, String y, Progress progress) {
        return WindowChoice.of(scenario, Options.NONE.with("x", x).with("y", y), progress);
    }

    /** x for the axis 0, and y for 1. */
    public Span side(int axis) {
        return axis == 0 ? x : y;
    }

    /** The scenario at a point. */
    public Scenario at(Scenario scenario, Vertex point) {
        return scenario.with(x.name(), point.x()).with(y.name(), point.y());
    }

    public double distance(Vertex a, Vertex b) {
        return Math.hypot((a.x() - b.x()) / x.width(), (a.y() - b.y()) / y.width());
    }

    /** The distance to the nearest side; negative outside. */
    public double depth(Vertex point) {
        double across = x.fraction(point.x());
        double up = y.fraction(point.y());
        return Math.min(Math.min(across, 1 - across), Math.min(up, 1 - up));
    }
}
