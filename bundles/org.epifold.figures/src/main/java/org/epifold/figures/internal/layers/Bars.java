package org.epifold.figures.internal.layers;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;
import org.epifold.figures.internal.chart.Frame;
import org.epifold.figures.internal.drawing.Canvas;
import org.epifold.figures.internal.drawing.Ink;

/**
 * Horizontal bars from 0, one for each place of a vertical {@link Axis#categories}. NaN leaves one out.
 *
 * @param slot which of the bars that share a place this layer draws, from 0
 * @param slots how many share a place
 */
public record Bars(Key key, Ink ink, double[] values, int slot, int slots) implements Layer {
    private static final double THICKNESS = 0.76;

    @Override
    public void draw(Canvas canvas, Frame frame) {
        for (int i = 0; i < values.length; i++) {
            double from = i + THICKNESS * ((double) slot / slots - 0.5);
            double to = from + THICKNESS / slots;
            if (!Double.isNaN(values[i])) {
                new Area(key, ink, new double[] {0, values[i], values[i], 0}, new double[] {from, from, to, to})
                        .draw(canvas, frame);
            }
        }
    }

    @Override
    public void swatch(Canvas canvas, Rectangle2D box) {
        canvas.fill(box, ink);
    }

    @Override
    public List<Trace> traces() {
        return List.of(new Trace(
                key.series(),
                values,
                IntStream.range(0, values.length).asDoubleStream().toArray()));
    }
}
