package org.epifold.figures.output;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Optional;
import org.epifold.figures.Figure;
import org.epifold.figures.internal.GraphicFigure;

/** A figure at one size and in one theme. Places are in points from the top left corner. */
public interface Drawing {
    /** Lays a figure out. Its text is 9 points high, so a screen wants about 1.5 pixels to a point. */
    static Drawing of(Figure figure, double width, double height, Theme theme) {
        return GraphicFigure.of(figure).draw(width, height, theme);
    }

    double width();

    double height();

    /** As opaque pixels of the type {@code TYPE_INT_ARGB}, so many to a point. Needs no display. */
    BufferedImage image(double scale);

    /** What is under the pointer. */
    Optional<Probe> at(double x, double y);

    /** The figure with this part of the drawing filling its frame. */
    Figure zoom(Rectangle2D part);

    /** The figure magnified about a place, as by a mouse wheel; a factor below 1 zooms out. */
    Figure zoom(double x, double y, double factor);

    /** The figure dragged by so many points. */
    Figure pan(double dx, double dy);
}
