package org.epifold.figures.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.epifold.analysis.files.WholeFile;
import org.epifold.figures.Figure;
import org.epifold.figures.internal.drawing.Anchor;
import org.epifold.figures.internal.drawing.Canvas;
import org.epifold.figures.internal.drawing.Ink;
import org.epifold.figures.internal.drawing.Label;
import org.epifold.figures.internal.formats.Pdf;
import org.epifold.figures.internal.formats.Png;
import org.epifold.figures.internal.formats.Svg;
import org.epifold.figures.output.Drawing;
import org.epifold.figures.output.Figures;
import org.epifold.figures.output.Theme;

/** A figure as it is made here, which can be drawn at any size from any thread. */
public record GraphicFigure(String caption, Graphic graphic, List<String> gaps) implements Figure {
    private static final double WARNING_HEIGHT = 14;

    public GraphicFigure {
        gaps = List.copyOf(gaps);
    }

    public GraphicFigure(String caption, Graphic graphic) {
        this(caption, graphic, List.of());
    }

    public static GraphicFigure of(Figure figure) {
        if (figure instanceof GraphicFigure own) {
            return own;
        }
        throw new IllegalArgumentException("A figure has to come from a LineChart, but is a "
                + figure.getClass().getName());
    }

    @Override
    public void write(Path file) throws IOException {
        WholeFile.write(file, content(Figures.format(file)));
    }

    byte[] content(String format) throws IOException {
        return switch (format) {
            case "csv" -> csv().getBytes(StandardCharsets.UTF_8);
            case "svg" -> Svg.write(draw().picture(), caption).getBytes(StandardCharsets.UTF_8);
            case "pdf" -> Pdf.write(draw().picture(), caption);
            default -> Png.write(draw().picture());
        };
    }

    public boolean complete() {
        return gaps.isEmpty();
    }

    /** At the size for print, in the light theme. */
    public LaidOutFigure draw() {
        return draw(graphic.width(), graphic.height(), Theme.LIGHT);
    }

    /** As {@link Drawing#of}. */
    public LaidOutFigure draw(double width, double height, Theme theme) {
        Canvas canvas = new Canvas(theme);
        if (!complete()) {
            Label warning = Label.text("Incomplete: the computation did not finish.");
            canvas.text(warning, 8, Ink.RED, width / 2, height - 3, Anchor.BOTTOM);
        }
        Graphic.Layout layout = graphic.draw(canvas, width, complete() ? height : height - WARNING_HEIGHT);
        return new LaidOutFigure(this, canvas.picture(width, height), layout);
    }

    /** The plotted numbers, to full precision. */
    public String csv() {
        return graphic.points().toString();
    }
}
