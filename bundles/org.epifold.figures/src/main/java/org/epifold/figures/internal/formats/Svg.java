package org.epifold.figures.internal.formats;

import java.awt.Color;
import java.awt.Shape;
import java.util.IdentityHashMap;
import java.util.Locale;
import java.util.Map;
import org.epifold.figures.internal.drawing.Lettering;
import org.epifold.figures.internal.drawing.Mark;
import org.epifold.figures.internal.drawing.Picture;

/** A picture as SVG. Text is outlines, which need no font; an invisible copy lets it be found and read aloud. */
public final class Svg {
    private static final PathSyntax PATH = new PathSyntax("M#", "L#", "C# # #", "Z", " ", 2);
    private static final PathSyntax GLYPH = new PathSyntax("M#", "L#", "C# # #", "Z", " ", 0);

    private final StringBuilder definitions = new StringBuilder();
    private final StringBuilder body = new StringBuilder();
    private final Map<Shape, Integer> glyphs = new IdentityHashMap<>();
    private int windows;

    private Svg() {}

    public static String write(Picture picture, String description) {
        Svg svg = new Svg();
        picture.marks().forEach(svg::add);
        String width = PathSyntax.number(picture.width(), 2);
        String height = PathSyntax.number(picture.height(), 2);
        Color paper = picture.paper();
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\""
                + " xmlns:xlink=\"http://www.w3.org/1999/xlink\" width=\"" + width + "pt\" height=\"" + height
                + "pt\" viewBox=\"0 0 " + width + " " + height + "\" stroke-linejoin=\"round\">\n<desc>"
                + escape(description) + "</desc>\n<defs>\n" + svg.definitions + "</defs>\n"
                + (paper == null ? "" : "<rect width=\"100%\" height=\"100%\" fill=\"" + hex(paper) + "\"/>\n")
                + svg.body + "</svg>\n";
    }

    /** Text for XML or HTML, between tags or in an attribute, without the characters that XML forbids. */
    public static String escape(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF&&[^\n\t]]", " ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    private void add(Mark mark) {
        if (mark instanceof Mark.Fill fill) {
            body.append("<path fill=\"" + hex(fill.colour()) + "\" d=\"" + PATH.write(fill.shape()) + "\"/>\n");
        } else if (mark instanceof Mark.Stroke stroke) {
            String dashes = PathSyntax.numbers(stroke.dashes(), " ");
            body.append("<path fill=\"none\" stroke=\"" + hex(stroke.colour()) + "\" stroke-width=\""
                    + PathSyntax.number(stroke.width(), 2) + (dashes.isEmpty() ? "" : "\" stroke-dasharray=\"" + dashes)
                    + "\" d=\"" + PATH.write(stroke.shape()) + "\"/>\n");
        } else if (mark instanceof Mark.Text text) {
            text(text);
        } else if (mark instanceof Mark.Clipped clipped) {
            String id = "w" + windows++;
            definitions.append(
                    "<clipPath id=\"" + id + "\"><path d=\"" + PATH.write(clipped.window()) + "\"/></clipPath>\n");
            body.append("<g clip-path=\"url(#" + id + ")\">\n");
            clipped.marks().forEach(this::add);
            body.append("</g>\n");
        }
    }

    private void text(Mark.Text text) {
        body.append("<g fill=\"" + hex(text.colour()) + "\">");
        for (Lettering.Glyph glyph : text.lettering().glyphs()) {
            int count = glyphs.size();
            int id = glyphs.computeIfAbsent(glyph.outline(), outline -> count);
            if (id == count) {
                definitions.append("<path id=\"g" + id + "\" d=\"" + GLYPH.write(glyph.outline()) + "\"/>\n");
            }
            body.append("<use xlink:href=\"#g" + id + "\" transform=\"matrix("
                    + PathSyntax.matrix(glyph.moved(text.place()).place()) + ")\"/>");
        }
        body.append("<text fill-opacity=\"0\" font-family=\"Arial,sans-serif\" font-size=\"1\" transform=\"matrix("
                + PathSyntax.matrix(text.place()) + ")\">" + escape(text.label().toString()) + "</text></g>\n");
    }

    private static String hex(Color colour) {
        return String.format(Locale.ROOT, "#%06x", colour.getRGB() & 0xffffff);
    }
}
