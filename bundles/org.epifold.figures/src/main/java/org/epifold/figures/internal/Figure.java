package org.epifold.figures.internal;

import java.util.List;
import org.epifold.figures.internal.drawing.Anchor;
import org.epifold.figures.internal.drawing.Canvas;
import org.epifold.figures.internal.drawing.Ink;
import org.epifold.figures.internal.drawing.Label;
import org.epifold.figures.internal.drawing.Theme;

/**
 * A finished figure, immutable, which can be drawn at any size from any thread.
 *
 * @param caption what it shows, in plain sentences; not part of the picture
 * @param gaps what could not be finished, in sentences. A figure with any says so in the picture; exit status 3
 */
public record Figure(String caption, Graphic graphic, List<String> gaps) {
    private static final double WARNING_HEIGHT = 14;

    public Figure {
        gaps = List.copyOf(gaps);
    }

    public Figure(String caption, Graphic graphic) {
        this(caption, graphic, List.of());
    }

    public boolean complete() {
        return gaps.isEmpty();
    }

    /** At the size for print, in the light theme. */
    public Drawing draw() {
        return draw(graphic.width(), graphic.height(), Theme.LIGHT);
    }

    /** Lays it out. Lengths are in points and text is 9 points high, so a screen wants 1.5 pixels to a point. */
    public Drawing draw(double width, double height, Theme theme) {
        Canvas canvas = new Canvas(theme);
        if (!complete()) {
            Label warning = Label.text("Incomplete: the computation did not finish.");
            canvas.text(warning, 8, Ink.RED, width / 2, height - 3, Anchor.BOTTOM);
        }
        Graphic.Layout layout = graphic.draw(canvas, width, complete() ? height : height - WARNING_HEIGHT);
        return new Drawing(this, canvas.picture(width, height), layout);
    }

    /** The plotted numbers, to full precision. */
    public String csv() {
        return graphic.points().toString();
    }
}
