package org.epifold.figures.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.files.WholeFile;
import org.epifold.figures.internal.drawing.Pdf;
import org.epifold.figures.internal.drawing.Png;
import org.epifold.figures.internal.drawing.Svg;

/** Writes a figure in the format that a file's name asks for. */
public final class FigureFiles {
    /** The endings, without the dot. */
    public static final List<String> FORMATS = List.of("svg", "png", "pdf", "csv");

    private FigureFiles() {}

    /**
     * The format of a file. Ask before the figure is computed, so that a wrong name costs no time.
     *
     * @throws AnalysisException if it is none of {@link #FORMATS}
     */
    public static String format(Path file) {
        return ending(file, FORMATS);
    }

    /** The ending of a file's name, in lower case, which has to be one of these. */
    public static String ending(Path file, List<String> allowed) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return allowed.stream()
                .filter(ending -> name.endsWith("." + ending))
                .findFirst()
                .orElseThrow(() -> AnalysisException.usage("The name " + file + " does not tell the format. End it in ."
                        + String.join(" or .", allowed) + "."));
    }

    /** Writes the file whole or not at all, replacing one that exists. */
    public static void write(Figure figure, Path file) throws IOException {
        WholeFile.write(file, content(figure, format(file)));
    }

    static byte[] content(Figure figure, String format) throws IOException {
        return switch (format) {
            case "csv" -> figure.csv().getBytes(StandardCharsets.UTF_8);
            case "svg" -> Svg.write(figure.draw().picture(), figure.caption()).getBytes(StandardCharsets.UTF_8);
            case "pdf" -> Pdf.write(figure.draw().picture(), figure.caption());
            default -> Png.write(figure.draw().picture());
        };
    }
}
