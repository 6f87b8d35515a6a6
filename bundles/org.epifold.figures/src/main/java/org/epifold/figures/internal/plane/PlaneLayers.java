package org.epifold.figures.internal.plane;

import org.epifold.analysis.Scenario;
import org.epifold.analysis.regions.Span;
import org.epifold.figures.internal.chart.Axis;
import org.epifold.figures.internal.chart.Key;
import org.epifold.figures.internal.chart.Layer;
import org.epifold.figures.internal.chart.Points;
import org.epifold.figures.internal.drawing.Ink;
import org.epifold.figures.internal.drawing.Label;

/** What the figures over a plane share. */
final class PlaneLayers {
    private PlaneLayers() {}

    static Axis axis(Scenario scenario, Span span) {
        return Axis.linear(span.name(), Label.described(scenario.parameter(span.name())), span.lower(), span.upper());
    }

    static Layer present(double x, double y) {
        return Points.one(Key.of("present values"), Points.Marker.CROSS, Ink.TEXT, x, y);
    }
}
