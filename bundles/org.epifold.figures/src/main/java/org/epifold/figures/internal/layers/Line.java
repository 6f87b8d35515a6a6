package org.epifold.figures.internal.layers;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.epifold.figures.internal.chart.Frame;
import org.epifold.figures.internal.drawing.Canvas;
import org.epifold.figures.internal.drawing.Pen;

/**
 * A curve through points in order. NaN breaks it.
 *
 * @param arrow whether an arrowhead halfway along shows its direction
 */
public record Line(Key key, Pen pen, double[] x, double[] y, boolean arrow) implements Layer {
    private static final double SHORTEST_WITH_ARROW = 20;

    public Line(Key key, Pen pen, double[] x, double[] y) {
        this(key, pen, x, y, false);
    }

    /** From the bottom of the chart to its top. */
    public static Line vertical(Key key, Pen pen, double x) {
        return new Line(
                key, pen, new double[] {x, x}, new double[] {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY});
    }

    /** From one side of the chart to the other. */
    public static Line horizontal(Key key, Pen pen, double y) {
        return new Line(
                key, pen, new double[] {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY}, new double[] {y, y});
    }

    @Override
    public void draw(Canvas canvas, Frame frame) {
        List<List<Point2D>> runs = frame.visible(traces().get(0));
        if (!runs.isEmpty()) {
            canvas.stroke(Frame.path(runs), pen);
        }
        if (arrow) {
            runs.stream()
                    .map(Polyline::new)
                    .filter(run -> run.length() > SHORTEST_WITH_ARROW)
                    .forEach(run -> {
                        Point2D tip = run.at(run.length() / 2);
                        canvas.arrowhead(
                                tip.getX(), tip.getY(), run.angle(run.length() / 2 - 2), 4 + pen.width(), pen.ink());
                    });
        }
    }

    @Override
    public void swatch(Canvas canvas, Rectangle2D box) {
        canvas.line(box.getMinX(), box.getCenterY(), box.getMaxX(), box.getCenterY(), pen);
    }

    @Override
    public List<Trace> traces() {
        return List.of(new Trace(key.series(), x, y));
    }
}
