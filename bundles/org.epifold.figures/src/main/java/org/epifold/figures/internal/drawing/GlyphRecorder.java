package org.epifold.figures.internal.drawing;

import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.GraphicsConfiguration;
import java.awt.Image;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.image.ImageObserver;
import java.awt.image.RenderedImage;
import java.awt.image.renderable.RenderableImage;
import java.text.AttributedCharacterIterator;
import java.util.ArrayList;
import java.util.List;
import org.apache.batik.ext.awt.g2d.AbstractGraphics2D;
import org.apache.batik.ext.awt.g2d.GraphicContext;
import org.epifold.figures.internal.drawing.Lettering.Glyph;

/** Keeps the characters and rules that JLaTeXMath draws, as outlines. A formula that needs more is refused. */
final class GlyphRecorder extends AbstractGraphics2D {
    private final List<Glyph> glyphs = new ArrayList<>();

    GlyphRecorder() {
        super(true);
        gc = new GraphicContext();
    }

    List<Glyph> glyphs() {
        return List.copyOf(glyphs);
    }

    @Override
    public void drawString(String text, float x, float y) {
        AffineTransform place = getTransform();
        place.translate(x, y);
        Typesetter.outline(text, getFont(), place, glyphs);
    }

    @Override
    public void drawString(AttributedCharacterIterator text, float x, float y) {
        throw refusal();
    }

    @Override
    public void fill(Shape shape) {
        // In thousandths, as the outlines of characters are, so that files can round both alike.
        AffineTransform place = getTransform();
        place.scale(1e-3, 1e-3);
        glyphs.add(new Glyph(AffineTransform.getScaleInstance(1e3, 1e3).createTransformedShape(shape), place));
    }

    @Override
    public void draw(Shape shape) {
        fill(getStroke().createStrokedShape(shape));
    }

    @Override
    public void dispose() {
        glyphs.clear();
    }

    @Override
    public Graphics create() {
        throw refusal();
    }

    @Override
    public void setXORMode(Color colour) {
        throw refusal();
    }

    @Override
    public FontMetrics getFontMetrics(Font font) {
        throw refusal();
    }

    @Override
    public void copyArea(int x, int y, int width, int height, int dx, int dy) {
        throw refusal();
    }

    @Override
    public boolean drawImage(Image image, int x, int y, ImageObserver observer) {
        throw refusal();
    }

    @Override
    public boolean drawImage(Image image, int x, int y, int width, int height, ImageObserver observer) {
        throw refusal();
    }

    @Override
    public void drawRenderedImage(RenderedImage image, AffineTransform transform) {
        throw refusal();
    }

    @Override
    public void drawRenderableImage(RenderableImage image, AffineTransform transform) {
        throw refusal();
    }

    @Override
    public GraphicsConfiguration getDeviceConfiguration() {
        throw refusal();
    }

    private static UnsupportedOperationException refusal() {
        return new UnsupportedOperationException("A formula holds only characters and rules");
    }
}
