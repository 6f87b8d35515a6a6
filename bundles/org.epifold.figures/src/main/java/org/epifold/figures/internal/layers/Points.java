package org.epifold.figures.internal.layers;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;
import org.epifold.figures.internal.chart.Frame;
import org.epifold.figures.internal.drawing.Canvas;
import org.epifold.figures.internal.drawing.Ink;
import org.epifold.figures.internal.drawing.Pen;

/** Markers. One on the chart's edge is drawn whole. */
public record Points(Key key, Marker marker, Ink ink, double[] x, double[] y) implements Layer {
    /** By custom a stable equilibrium is a dot, and an unstable one a ring. */
    public enum Marker {
        DOT,
        RING,
        SQUARE,
        DIAMOND,
        TRIANGLE,
        CROSS
    }

    public static Points one(Key key, Marker marker, Ink ink, double x, double y) {
        return new Points(key, marker, ink, new double[] {x}, new double[] {y});
    }

    @Override
    public void draw(Canvas canvas, Frame frame) {
        for (int i = 0; i < x.length; i++) {
            double across = frame.across(x[i]);
            double down = frame.down(y[i]);
            if (frame.shows(across, down)) {
                mark(canvas, across, down);
                frame.claim(new Rectangle2D.Double(across - 3, down - 3, 6, 6));
            }
        }
    }

    @Override
    public void swatch(Canvas canvas, Rectangle2D box) {
        mark(canvas, box.getCenterX(), box.getCenterY());
    }

    @Override
    public List<Trace> traces() {
        return List.of(new Trace(key.series(), x, y));
    }

    private void mark(Canvas canvas, double across, double down) {
        Shape shape =
                switch (marker) {
                    case DOT, RING -> new Ellipse2D.Double(-2.5, -2.5, 5, 5);
                    case SQUARE -> polygon(4, 3.1, Math.PI / 4);
                    case DIAMOND, CROSS -> polygon(4, 3.3, 0);
                    case TRIANGLE -> polygon(3, 3.4, -Math.PI / 2);
                };
        Pen pen = new Pen(ink, 0.9, Pen.Dash.SOLID);
        canvas.placed(across, down, 1, () -> {
            if (marker == Marker.CROSS) {
                canvas.line(-2.6, -2.6, 2.6, 2.6, pen);
                canvas.line(-2.6, 2.6, 2.6, -2.6, pen);
                return;
            }
            canvas.fill(shape, marker == Marker.RING ? Ink.PAPER : ink);
            canvas.stroke(shape, pen);
        });
    }

    private static Shape polygon(int corners, double radius, double turn) {
        Path2D path = Frame.path(List.of(IntStream.range(0, corners)
                .mapToDouble(k -> turn + 2 * Math.PI * k / corners)
                .<Point2D>mapToObj(angle -> new Point2D.Double(radius * Math.cos(angle), radius * Math.sin(angle)))
                .toList()));
        path.closePath();
        return path;
    }
}
