package org.epifold.figures.internal;

import java.awt.geom.Rectangle2D;
import java.util.Optional;
import org.epifold.analysis.files.Csv;
import org.epifold.figures.internal.drawing.Canvas;
import org.epifold.figures.output.Probe;

/** What a figure shows: a chart, several of them, or a diagram. Immutable. */
public interface Graphic {
    /** The width for print, in points. */
    double width();

    double height();

    /** Draws it into the rectangle from the origin to this width and height. */
    Layout draw(Canvas canvas, double width, double height);

    Csv points();

    /** Where things came to lie in one drawing. */
    interface Layout {
        Optional<Probe> at(double x, double y);

        /** The graphic with this part of the drawing filling its frame. */
        Graphic zoom(Rectangle2D part);

        /** The area that {@link #zoom} fills. */
        Rectangle2D frame();
    }
}
