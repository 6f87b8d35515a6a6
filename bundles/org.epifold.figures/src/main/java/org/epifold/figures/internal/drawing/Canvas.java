package org.epifold.figures.internal.drawing;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.epifold.figures.output.Theme;

/** Collects the marks of a picture. Lengths are in points, and y runs downwards. */
public final class Canvas {
    private final Theme theme;
    private List<Mark> marks = new ArrayList<>();
    private AffineTransform transform = new AffineTransform();

    public Canvas(Theme theme) {
        this.theme = theme;
    }

    public void fill(Shape shape, Ink ink) {
        marks.add(new Mark.Fill(transform.createTransformedShape(shape), ink.in(theme)));
    }

    public void stroke(Shape shape, Pen pen) {
        float scale = (float) transform.getScaleX();
        float[] dashes = pen.dash().pattern(pen.width());
        for (int i = 0; i < dashes.length; i++) {
            dashes[i] *= scale;
        }
        marks.add(new Mark.Stroke(
                transform.createTransformedShape(shape), pen.ink().in(theme), scale * (float) pen.width(), dashes));
    }

    public void line(double x1, double y1, double x2, double y2, Pen pen) {
        stroke(new Line2D.Double(x1, y1, x2, y2), pen);
    }

    /** An arrowhead with its tip at a place, pointing at an angle in radians. */
    public void arrowhead(double x, double y, double angle, double length, Ink ink) {
        Path2D head = new Path2D.Double();
        head.moveTo(0, 0);
        head.lineTo(-length, 0.38 * length);
        head.lineTo(-0.8 * length, 0);
        head.lineTo(-length, -0.38 * length);
        head.closePath();
        AffineTransform place = AffineTransform.getTranslateInstance(x, y);
        place.rotate(angle);
        fill(place.createTransformedShape(head), ink);
    }

    public void text(Label label, double size, Ink ink, double x, double y, Anchor anchor) {
        text(label, size, ink, x, y, anchor, 0);
    }

    /** Text turned clockwise about its anchor by an angle in radians. */
    public void text(Label label, double size, Ink ink, double x, double y, Anchor anchor, double angle) {
        Lettering lettering = Typesetter.set(label);
        Rectangle2D box = anchor.box(0, 0, lettering.width(), lettering.height(), 0);
        AffineTransform place = new AffineTransform(transform);
        place.translate(x, y);
        place.rotate(angle);
        place.scale(size, size);
        place.translate(box.getX(), box.getY() + lettering.ascent());
        marks.add(new Mark.Text(label, lettering, place, ink.in(theme)));
    }

    /** What the drawing adds shows only inside the window. */
    public void clipped(Shape window, Runnable drawing) {
        List<Mark> outer = marks;
        marks = new ArrayList<>();
        drawing.run();
        outer.add(new Mark.Clipped(transform.createTransformedShape(window), List.copyOf(marks)));
        marks = outer;
    }

    /** What the drawing adds is magnified, and has its origin at a place. */
    public void placed(double x, double y, double scale, Runnable drawing) {
        AffineTransform outer = transform;
        transform = new AffineTransform(outer);
        transform.concatenate(new AffineTransform(scale, 0, 0, scale, x, y));
        drawing.run();
        transform = outer;
    }

    /** A sheet to draw on now and to {@link #add} on top later. */
    public Canvas overlay() {
        Canvas overlay = new Canvas(theme);
        overlay.transform = transform;
        return overlay;
    }

    public void add(Canvas overlay) {
        marks.addAll(overlay.marks);
    }

    public Picture picture(double width, double height) {
        return new Picture(width, height, Ink.PAPER.in(theme), List.copyOf(marks));
    }
}
