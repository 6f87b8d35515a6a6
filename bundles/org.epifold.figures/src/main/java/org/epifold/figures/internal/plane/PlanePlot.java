package org.epifold.figures.internal.plane;

import java.util.stream.Stream;
import org.epifold.analysis.Option;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.extension.BuiltIn;
import org.epifold.analysis.regions.Span;
import org.epifold.analysis.regions.plane.WindowChoice;
import org.epifold.figures.Plot;
import org.epifold.figures.internal.chart.Axis;
import org.epifold.figures.internal.drawing.Ink;
import org.epifold.figures.internal.drawing.Label;
import org.epifold.figures.internal.layers.Key;
import org.epifold.figures.internal.layers.Layer;
import org.epifold.figures.internal.layers.Points;
import org.epifold.model.Model;

/** A figure over the plane of two parameters, for every kind of model. */
abstract class PlanePlot extends BuiltIn implements Plot {
    PlanePlot(String id, String title, String description, Option... own) {
        super(
                id,
                title,
                description,
                Stream.concat(WindowChoice.OPTIONS.stream(), Stream.of(own)).toList(),
                "epifold plot " + id + " examples/reinfection.epi --x beta --y r -o " + id + ".svg");
    }

    @Override
    public final boolean appliesTo(Model model) {
        return true;
    }

    static Axis axis(Scenario scenario, Span span) {
        return Axis.linear(span.name(), Label.described(scenario.parameter(span.name())), span.lower(), span.upper());
    }

    static Layer present(double x, double y) {
        return Points.one(Key.of("present values"), Points.Marker.CROSS, Ink.TEXT, x, y);
    }
}
