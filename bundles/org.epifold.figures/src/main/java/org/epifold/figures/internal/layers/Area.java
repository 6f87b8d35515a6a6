package org.epifold.figures.internal.layers;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.epifold.figures.internal.chart.Frame;
import org.epifold.figures.internal.drawing.Canvas;
import org.epifold.figures.internal.drawing.Ink;
import org.epifold.figures.internal.drawing.Pen;

/** Filled polygons, parted by NaN. They are filled as one shape, so that neighbours show no seam. */
public record Area(Key key, Ink ink, double[] x, double[] y) implements Layer {
    /** The whole height of the chart between two values of x. */
    public static Area band(Key key, Ink ink, double from, double to) {
        double far = Double.POSITIVE_INFINITY;
        return new Area(key, ink, new double[] {from, to, to, from}, new double[] {-far, -far, far, far});
    }

    /** Where the grid's value is at least the level. For nested classes, add one for each, from the lowest up. */
    public static Area above(Key key, Ink ink, Grid grid, double level) {
        Trace outline = grid.above(level);
        return new Area(key, ink, outline.x(), outline.y());
    }

    @Override
    public void draw(Canvas canvas, Frame frame) {
        Path2D path = new Path2D.Double();
        boolean open = false;
        for (int i = 0; i < x.length; i++) {
            // Renderers overflow on greater coordinates.
            double across = Math.max(-16_000, Math.min(16_000, frame.across(x[i])));
            double down = Math.max(-16_000, Math.min(16_000, frame.down(y[i])));
            if (Double.isNaN(across + down)) {
                open = false;
            } else if (open) {
                path.lineTo(across, down);
            } else {
                path.moveTo(across, down);
                open = true;
            }
        }
        if (path.getBounds2D().intersects(Frame.grown(frame.box(), -0.01))) {
            canvas.fill(path, ink);
        }
    }

    @Override
    public void swatch(Canvas canvas, Rectangle2D box) {
        canvas.fill(box, ink);
        canvas.stroke(box, new Pen(Ink.GREY, 0.3, Pen.Dash.SOLID));
    }

    @Override
    public List<Trace> traces() {
        return List.of(new Trace(key.series(), x, y));
    }
}
