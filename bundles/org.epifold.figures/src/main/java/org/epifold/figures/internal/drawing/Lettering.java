package org.epifold.figures.internal.drawing;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.util.List;

/**
 * A label as outlines, one unit to the em, starting at the origin on its baseline.
 *
 * @param ascent the height above the baseline
 * @param descent the depth below it
 */
public record Lettering(List<Glyph> glyphs, double width, double ascent, double descent) {
    /** An outline, shared by all uses of its character, and where it goes. */
    public record Glyph(Shape outline, AffineTransform place) {
        public Glyph moved(AffineTransform by) {
            AffineTransform both = new AffineTransform(by);
            both.concatenate(place);
            return new Glyph(outline, both);
        }
    }

    public double height() {
        return ascent + descent;
    }
}
