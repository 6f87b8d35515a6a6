package org.epifold.figures.internal.layers;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.epifold.figures.internal.chart.Frame;
import org.epifold.figures.internal.drawing.Anchor;
import org.epifold.figures.internal.drawing.Canvas;
import org.epifold.figures.internal.drawing.Ink;
import org.epifold.figures.internal.drawing.Label;
import org.epifold.figures.internal.drawing.Lettering;
import org.epifold.figures.internal.drawing.Typesetter;

/**
 * A label at a point. It moves to another side of the point if it would stick out or cover another, and is left out
 * if no side is free.
 *
 * @param anchor the side of the label that is next to the point
 */
public record Note(Label label, Ink ink, double x, double y, Anchor anchor) implements Layer {
    static final double SIZE = 8;

    @Override
    public Key key() {
        return Key.NONE;
    }

    @Override
    public void draw(Canvas canvas, Frame frame) {
        Lettering text = Typesetter.set(label);
        double across = frame.across(x);
        double down = frame.down(y);
        if (!frame.shows(across, down)) {
            return;
        }
        for (Anchor side : Stream.concat(
                        Stream.of(anchor), Arrays.stream(Anchor.values()).skip(1))
                .toList()) {
            Rectangle2D box = side.box(across, down, SIZE * text.width(), SIZE * text.height(), 4);
            if (frame.claim(box)) {
                canvas.text(label, SIZE, ink, box.getX(), box.getY(), Anchor.TOP_LEFT);
                return;
            }
        }
    }

    @Override
    public void swatch(Canvas canvas, Rectangle2D box) {
        canvas.text(label, SIZE, ink, box.getCenterX(), box.getCenterY(), Anchor.CENTRE);
    }

    @Override
    public List<Trace> traces() {
        return List.of();
    }
}
