package org.epifold.figures.internal.drawing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Marks on a rectangle, measured in points.
 *
 * @param paper null for a transparent picture
 */
public record Picture(double width, double height, @Nullable Color paper, List<Mark> marks) {
    /** As pixels of the type {@code TYPE_INT_ARGB}, so many to a point. Needs no display. */
    public BufferedImage image(double scale) {
        BufferedImage image = new BufferedImage(
                (int) Math.max(1, Math.round(width * scale)),
                (int) Math.max(1, Math.round(height * scale)),
                BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = image.createGraphics();
        if (paper != null) {
            graphics.setColor(paper);
            graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
        }
        graphics.scale(scale, scale);
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        paint(marks, graphics);
        graphics.dispose();
        return image;
    }

    private static void paint(List<Mark> marks, Graphics2D graphics) {
        for (Mark mark : marks) {
            if (mark instanceof Mark.Fill fill) {
                graphics.setColor(fill.colour());
                graphics.fill(fill.shape());
            } else if (mark instanceof Mark.Stroke stroke) {
                float[] dashes = stroke.dashes().length == 0 ? null : stroke.dashes();
                graphics.setColor(stroke.colour());
                graphics.setStroke(
                        new BasicStroke(stroke.width(), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
                graphics.draw(stroke.shape());
            } else if (mark instanceof Mark.Text text) {
                graphics.setColor(text.colour());
                for (Lettering.Glyph glyph : text.lettering().glyphs()) {
                    graphics.fill(glyph.moved(text.place()).place().createTransformedShape(glyph.outline()));
                }
            } else if (mark instanceof Mark.Clipped clipped) {
                Graphics2D inner = (Graphics2D) graphics.create();
                inner.clip(clipped.window());
                paint(clipped.marks(), inner);
                inner.dispose();
            }
        }
    }
}
