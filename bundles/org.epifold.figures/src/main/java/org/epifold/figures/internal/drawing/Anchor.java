package org.epifold.figures.internal.drawing;

import java.awt.geom.Rectangle2D;

/** The point of a text's box that is put at a given place. */
public enum Anchor {
    CENTRE(0.5, 0.5),
    LEFT(0, 0.5),
    RIGHT(1, 0.5),
    TOP(0.5, 0),
    BOTTOM(0.5, 1),
    TOP_LEFT(0, 0),
    TOP_RIGHT(1, 0),
    BOTTOM_LEFT(0, 1),
    BOTTOM_RIGHT(1, 1);

    private final double across;
    private final double down;

    Anchor(double across, double down) {
        this.across = across;
        this.down = down;
    }

    /** The box of this size whose anchor lies at the place, or a gap away from it. */
    public Rectangle2D box(double x, double y, double width, double height, double gap) {
        return new Rectangle2D.Double(
                x - across * width + (1 - 2 * across) * gap, y - down * height + (1 - 2 * down) * gap, width, height);
    }
}
