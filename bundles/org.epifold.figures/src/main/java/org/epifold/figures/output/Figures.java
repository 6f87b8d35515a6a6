package org.epifold.figures.output;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.extension.Contributions;
import org.epifold.figures.Plot;
import org.epifold.figures.internal.drawing.Typesetter;

/** The kinds of figure, the formats of their files, and formulas as pictures. */
public final class Figures {
    /** The endings, without the dot. */
    public static final List<String> FORMATS = List.of("svg", "png", "pdf", "csv");

    /** Larger formulas, in square points, are of no use on a screen. */
    private static final double LARGEST_FORMULA = 2e6;

    private Figures() {}

    /** Every kind that is installed, the built-in ones first. Two may share an id, if no model suits both. */
    public static List<Plot> plots() {
        return Contributions.get().of(Plot.class, "org.epifold.figures.plots");
    }

    /**
     * The format of a file. Ask before the figure is computed, so that a wrong name costs no time.
     *
     * @throws AnalysisException if it is none of {@link #FORMATS}
     */
    public static String format(Path file) {
        return ending(file, FORMATS);
    }

    /** The ending of a file's name, in lower case, which has to be one of these. */
    static String ending(Path file, List<String> allowed) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return allowed.stream()
                .filter(ending -> name.endsWith("." + ending))
                .findFirst()
                .orElseThrow(() -> AnalysisException.usage("The name " + file + " does not tell the format. End it in ."
                        + String.join(" or .", allowed) + "."));
    }

    /**
     * A displayed formula on a transparent ground; empty if it cannot be typeset, or would be too large.
     *
     * @param size of its type, in points
     * @param scale the pixels to a point
     */
    public static Optional<BufferedImage> formula(String latex, double size, Theme theme, double scale) {
        return Typesetter.formula(latex, size, theme)
                .filter(picture -> picture.width() * picture.height() <= LARGEST_FORMULA)
                .map(picture -> picture.image(scale));
    }
}
