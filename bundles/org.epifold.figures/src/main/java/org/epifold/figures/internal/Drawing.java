package org.epifold.figures.internal;

import java.awt.geom.Rectangle2D;
import java.util.Optional;
import org.epifold.figures.internal.drawing.Picture;

/** A figure at one size and in one theme. Places are in points from the top left corner. */
public final class Drawing {
    private final Figure figure;
    private final Picture picture;
    private final Graphic.Layout layout;

    Drawing(Figure figure, Picture picture, Graphic.Layout layout) {
        this.figure = figure;
        this.picture = picture;
        this.layout = layout;
    }

    /** What to paint on a {@code Graphics2D} or turn into an image. */
    public Picture picture() {
        return picture;
    }

    /** What is under the pointer. */
    public Optional<Probe> at(double x, double y) {
        return layout.at(x, y);
    }

    /** The figure with this part of the drawing filling its frame. */
    public Figure zoom(Rectangle2D part) {
        return new Figure(figure.caption(), layout.zoom(part), figure.gaps());
    }

    /** The figure magnified about a place, as by a mouse wheel; a factor below 1 zooms out. */
    public Figure zoom(double x, double y, double factor) {
        Rectangle2D frame = layout.frame();
        return zoom(new Rectangle2D.Double(
                x + (frame.getX() - x) / factor,
                y + (frame.getY() - y) / factor,
                frame.getWidth() / factor,
                frame.getHeight() / factor));
    }

    /** The figure dragged by so many points. */
    public Figure pan(double dx, double dy) {
        Rectangle2D frame = layout.frame();
        return zoom(new Rectangle2D.Double(frame.getX() - dx, frame.getY() - dy, frame.getWidth(), frame.getHeight()));
    }
}
