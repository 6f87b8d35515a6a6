package org.epifold.figures.internal.layers;

import java.awt.geom.Rectangle2D;
import java.util.List;
import org.epifold.figures.internal.chart.Frame;
import org.epifold.figures.internal.drawing.Canvas;

/** Something drawn in a chart. Areas lie below all other layers, and points and notes above. */
public interface Layer {
    Key key();

    void draw(Canvas canvas, Frame frame);

    /** Draws its sample for the legend. */
    void swatch(Canvas canvas, Rectangle2D box);

    /** Its numbers. */
    List<Trace> traces();
}
