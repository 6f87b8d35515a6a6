package org.epifold.figures.internal.layers;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.epifold.analysis.Numerals;
import org.epifold.figures.internal.chart.Frame;
import org.epifold.figures.internal.drawing.Anchor;
import org.epifold.figures.internal.drawing.Canvas;
import org.epifold.figures.internal.drawing.Label;
import org.epifold.figures.internal.drawing.Pen;
import org.epifold.figures.internal.drawing.Typesetter;

/** Level curves, each with its value written in a gap of the curve. */
public record Contours(Key key, Pen pen, List<Level> levels) implements Layer {
    private static final double SIZE = 7;
    private static final double[] LABEL_PLACES = {0.5, 0.35, 0.65, 0.2, 0.8, 0.1, 0.9};

    /** The curves of one value, parted by NaN. */
    public record Level(double value, double[] x, double[] y) {}

    public static Contours of(Key key, Pen pen, Grid grid, double... values) {
        return new Contours(
                key,
                pen,
                Arrays.stream(values)
                        .mapToObj(value -> {
                            Trace curves = grid.contour(value);
                            return new Level(value, curves.x(), curves.y());
                        })
                        .toList());
    }

    @Override
    public void draw(Canvas canvas, Frame frame) {
        for (Level level : levels) {
            Label label = Label.number(level.value(), 4);
            for (List<Point2D> run : frame.visible(new Trace("", level.x(), level.y()))) {
                Shape curve = Frame.path(List.of(run));
                label(canvas, frame, new Polyline(run), label)
                        .ifPresentOrElse(
                                window -> canvas.clipped(window, () -> canvas.stroke(curve, pen)),
                                () -> canvas.stroke(curve, pen));
            }
        }
    }

    /** Writes the label along the curve if there is room, and returns the window that spares it. */
    private Optional<Shape> label(Canvas canvas, Frame frame, Polyline curve, Label label) {
        double width = SIZE * Typesetter.set(label).width() + 3;
        double length = curve.length();
        for (int i = 0; i < LABEL_PLACES.length && length > 2.5 * width; i++) {
            Point2D centre = curve.at(LABEL_PLACES[i] * length);
            double upright = Math.atan(Math.tan(curve.angle(LABEL_PLACES[i] * length)));
            AffineTransform place = AffineTransform.getTranslateInstance(centre.getX(), centre.getY());
            place.rotate(upright);
            Shape gap = place.createTransformedShape(new Rectangle2D.Double(-width / 2, -SIZE / 2, width, SIZE));
            if (frame.claim(gap.getBounds2D())) {
                canvas.text(label, SIZE, pen.ink(), centre.getX(), centre.getY(), Anchor.CENTRE, upright);
                java.awt.geom.Area window = new java.awt.geom.Area(Frame.grown(frame.box(), 50));
                window.subtract(new java.awt.geom.Area(gap));
                return Optional.of(window);
            }
        }
        return Optional.empty();
    }

    @Override
    public void swatch(Canvas canvas, Rectangle2D box) {
        Line.horizontal(key, pen, 0).swatch(canvas, box);
    }

    @Override
    public List<Trace> traces() {
        return levels.stream()
                .map(l -> new Trace(
                        key.series().isEmpty() ? "" : key.series() + " = " + Numerals.format(l.value()), l.x(), l.y()))
                .toList();
    }
}
