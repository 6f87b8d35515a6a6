package org.epifold.figures.internal;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Optional;
import org.epifold.figures.internal.drawing.Picture;
import org.epifold.figures.output.Drawing;
import org.epifold.figures.output.Probe;

/** A figure with its marks at one size, and where its parts came to lie. */
public record LaidOutFigure(GraphicFigure figure, Picture picture, Graphic.Layout layout) implements Drawing {
    @Override
    public double width() {
        return picture.width();
    }

    @Override
    public double height() {
        return picture.height();
    }

    @Override
    public BufferedImage image(double scale) {
        return picture.image(scale);
    }

    @Override
    public Optional<Probe> at(double x, double y) {
        return layout.at(x, y);
    }

    @Override
    public GraphicFigure zoom(Rectangle2D part) {
        return new GraphicFigure(figure.caption(), layout.zoom(part), figure.gaps());
    }

    @Override
    public GraphicFigure zoom(double x, double y, double factor) {
        Rectangle2D frame = layout.frame();
        return zoom(new Rectangle2D.Double(
                x + (frame.getX() - x) / factor,
                y + (frame.getY() - y) / factor,
                frame.getWidth() / factor,
                frame.getHeight() / factor));
    }

    @Override
    public GraphicFigure pan(double dx, double dy) {
        Rectangle2D frame = layout.frame();
        return zoom(new Rectangle2D.Double(frame.getX() - dx, frame.getY() - dy, frame.getWidth(), frame.getHeight()));
    }
}
