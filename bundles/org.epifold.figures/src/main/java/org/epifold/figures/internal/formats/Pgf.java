package org.epifold.figures.internal.formats;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.epifold.expression.text.Latex;
import org.epifold.figures.internal.drawing.Mark;
import org.epifold.figures.internal.drawing.Picture;

/** A picture as commands of the LaTeX package pgf, with its text set by LaTeX to the width that was laid out. */
public final class Pgf {
    /** What the commands need in the preamble, after the packages pgf and graphicx. */
    public static final String PREAMBLE = """
            \\def\\efP(#1,#2){\\pgfqpoint{#1bp}{#2bp}}
            \\def\\efM#1{\\pgfpathmoveto{\\efP(#1)}}
            \\def\\efL#1{\\pgfpathlineto{\\efP(#1)}}
            \\def\\efC#1#2#3{\\pgfpathcurveto{\\efP(#1)}{\\efP(#2)}{\\efP(#3)}}
            """;

    private static final PathSyntax PATH =
            new PathSyntax("\\efM{#}%\n", "\\efL{#}%\n", "\\efC{#}{#}{#}%\n", "\\pgfpathclose\n", ",", 2);
    /** TeX has no length above 16384 points, so a greater picture is drawn smaller. */
    private static final double LARGEST = 4000;
    /** Text is set at 10 points and then scaled. */
    private static final double EM = 10;

    private final StringBuilder out = new StringBuilder();
    private final AffineTransform upwards;

    private Pgf(Picture picture) {
        double scale = Math.min(1, LARGEST / Math.max(picture.width(), picture.height()));
        upwards = new AffineTransform(scale, 0, 0, -scale, 0, scale * picture.height());
    }

    public static String write(Picture picture) {
        Pgf pgf = new Pgf(picture);
        pgf.out
                .append("\\begin{pgfpicture}\\pgfsetroundjoin\n")
                .append(pgf.path(new Rectangle2D.Double(0, 0, picture.width(), picture.height())))
                .append("\\pgfusepath{use as bounding box}%\n");
        picture.marks().forEach(pgf::add);
        return pgf.out + "\\end{pgfpicture}";
    }

    private String path(Shape shape) {
        return PATH.write(upwards.createTransformedShape(shape));
    }

    private void add(Mark mark) {
        if (mark instanceof Mark.Fill fill) {
            out.append(colour(fill.colour()) + path(fill.shape()) + "\\pgfusepath{fill}%\n");
        } else if (mark instanceof Mark.Stroke stroke) {
            String dashes = PathSyntax.numbers(stroke.dashes(), "bp}{");
            out.append(colour(stroke.colour()) + "\\pgfsetlinewidth{" + PathSyntax.number(stroke.width(), 2)
                    + "bp}\\pgfsetdash{" + (dashes.isEmpty() ? "" : "{" + dashes + "bp}") + "}{0pt}%\n"
                    + path(stroke.shape()) + "\\pgfusepath{stroke}%\n");
        } else if (mark instanceof Mark.Text text && text.lettering().width() > 0) {
            text(text);
        } else if (mark instanceof Mark.Clipped clipped) {
            out.append("\\begin{pgfscope}%\n" + path(clipped.window()) + "\\pgfusepath{clip}%\n");
            clipped.marks().forEach(this::add);
            out.append("\\end{pgfscope}%\n");
        }
    }

    private void text(Mark.Text text) {
        AffineTransform place = new AffineTransform(upwards);
        place.concatenate(text.place());
        place.scale(1 / EM, -1 / EM);
        String[] m = PathSyntax.matrix(place).split(" ");
        String content = text.label().runs().stream()
                .map(run -> run.latex() == null ? Latex.text(run.text()) : "$" + run.latex() + "$")
                .collect(Collectors.joining());
        out.append("{" + colour(text.colour()) + "\\pgftransformcm{" + String.join("}{", Arrays.copyOf(m, 4))
                + "}{\\efP(" + m[4] + ","
                + m[5] + ")}\\pgftext[left,base]{\\color{ink}\\resizebox{"
                + PathSyntax.number(EM * text.lettering().width(), 2)
                + "bp}{\\height}{\\fontsize{10}{11}\\sffamily " + content + "}}}%\n");
    }

    private static String colour(Color colour) {
        return "\\definecolor{ink}{RGB}{" + colour.getRed() + "," + colour.getGreen() + "," + colour.getBlue()
                + "}\\pgfsetcolor{ink}%\n";
    }
}
