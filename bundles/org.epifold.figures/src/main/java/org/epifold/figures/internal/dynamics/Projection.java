package org.epifold.figures.internal.dynamics;

import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.epifold.figures.internal.drawing.Ink;
import org.epifold.figures.internal.drawing.Pen;
import org.epifold.figures.internal.layers.Key;
import org.epifold.figures.internal.layers.Line;
import org.epifold.figures.internal.layers.Points;
import org.epifold.figures.internal.layers.Trace;

/** Where the point with two compartments' values lies in a chart. */
record Projection(DoubleBinaryOperator across, DoubleBinaryOperator up) {
    static final Projection CARTESIAN = new Projection((x, y) -> x, (x, y) -> y);

    Trace of(double[] x, double[] y) {
        return new Trace("", apply(across, x, y), apply(up, x, y));
    }

    Line line(Key key, Pen pen, double[] x, double[] y, boolean arrow) {
        Trace placed = of(x, y);
        return new Line(key, pen, placed.x(), placed.y(), arrow);
    }

    Points point(Key key, Points.Marker marker, Ink ink, double x, double y) {
        return Points.one(key, marker, ink, across.applyAsDouble(x, y), up.applyAsDouble(x, y));
    }

    private static double[] apply(DoubleBinaryOperator coordinate, double[] x, double[] y) {
        return IntStream.range(0, x.length)
                .mapToDouble(k -> coordinate.applyAsDouble(x[k], y[k]))
                .toArray();
    }
}
