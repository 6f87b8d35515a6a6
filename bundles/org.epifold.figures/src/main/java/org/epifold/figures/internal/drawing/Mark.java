package org.epifold.figures.internal.drawing;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.util.List;

/** One thing in a picture. */
public sealed interface Mark {
    /** A shape filled by the non-zero winding rule. */
    record Fill(Shape shape, Color colour) implements Mark {}

    /** A line with butt ends and round joins. */
    record Stroke(Shape shape, Color colour, float width, float[] dashes) implements Mark {}

    /** A label; its place includes the size of the type. */
    record Text(Label label, Lettering lettering, AffineTransform place, Color colour) implements Mark {}

    /** Marks that show only inside a window. */
    record Clipped(Shape window, List<Mark> marks) implements Mark {}
}
