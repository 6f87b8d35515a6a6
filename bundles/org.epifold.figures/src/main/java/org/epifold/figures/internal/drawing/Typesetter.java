package org.epifold.figures.internal.drawing;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.epifold.analysis.AnalysisException;
import org.epifold.expression.text.FormulaLines;
import org.epifold.figures.internal.drawing.Lettering.Glyph;
import org.epifold.figures.output.Theme;
import org.jspecify.annotations.Nullable;
import org.scilab.forge.jlatexmath.Box;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXFormula;

/**
 * Turns labels into outlines: words in Liberation Sans, mathematics in Computer Modern by JLaTeXMath. Both fonts come
 * with the libraries, so a figure is the same on every machine. JLaTeXMath keeps global state, hence the lock.
 */
public final class Typesetter {
    private static final String FONT = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
    private static final FontRenderContext UNHINTED = new FontRenderContext(null, true, true);
    /** Outlines are taken at this size, where the font engine's rounding does not show. */
    private static final float EM = 1000;
    /** Brings the small letters of Computer Modern near the height of those of the words. */
    private static final double MATHS_SCALE = 1.14;

    private static final int REMEMBERED = 4000;
    private static final Map<Label, Lettering> LABELS = new HashMap<>();
    private static final Map<List<Object>, Shape> OUTLINES = new HashMap<>();
    private static @Nullable Font words;

    private Typesetter() {}

    /** Mathematics that cannot be typeset is set as its plain text. */
    public static synchronized Lettering set(Label label) {
        if (LABELS.size() > REMEMBERED) {
            LABELS.clear();
        }
        return LABELS.computeIfAbsent(label, Typesetter::line);
    }

    /** A displayed formula with this size of type in points, for a view or a page; empty if it cannot be typeset. */
    public static synchronized Optional<Picture> formula(String latex, double size, Theme theme) {
        font();
        return maths(latex, TeXConstants.STYLE_DISPLAY).map(lettering -> {
            double margin = size / 5;
            AffineTransform place = new AffineTransform(size, 0, 0, size, margin, margin + size * lettering.ascent());
            Mark text = new Mark.Text(Label.maths("", latex), lettering, place, Ink.TEXT.in(theme));
            return new Picture(
                    lettering.width() * size + 2 * margin, lettering.height() * size + 2 * margin, null, List.of(text));
        });
    }

    private static Lettering line(Label label) {
        font();
        List<Glyph> glyphs = new ArrayList<>();
        double width = 0;
        double ascent = 0.78;
        double descent = 0.22;
        for (Label.Run run : label.runs()) {
            Optional<Lettering> maths =
                    Optional.ofNullable(run.latex()).flatMap(l -> maths(l, TeXConstants.STYLE_TEXT));
            Lettering part = maths.orElseGet(() -> words(run.text()));
            double scale = maths.isPresent() ? MATHS_SCALE : 1;
            AffineTransform place = new AffineTransform(scale, 0, 0, scale, width, 0);
            part.glyphs().forEach(glyph -> glyphs.add(glyph.moved(place)));
            width += scale * part.width();
            ascent = Math.max(ascent, scale * part.ascent());
            descent = Math.max(descent, scale * part.descent());
        }
        return new Lettering(List.copyOf(glyphs), width, ascent, descent);
    }

    private static Lettering words(String text) {
        List<Glyph> glyphs = new ArrayList<>();
        Font font = font().canDisplayUpTo(text) < 0 ? font() : new Font(Font.SANS_SERIF, Font.PLAIN, 1);
        double width = outline(text, font.deriveFont(1f), new AffineTransform(), glyphs);
        return new Lettering(glyphs, width, 0, 0);
    }

    /** Adds the glyphs of a text that starts at the origin, and returns its width. */
    static double outline(String text, Font font, AffineTransform transform, List<Glyph> glyphs) {
        Font large = font.deriveFont(EM);
        double scale = font.getSize2D() / EM;
        AffineTransform place = new AffineTransform(transform);
        place.scale(scale, scale);
        if (Font.textRequiresLayout(text.toCharArray(), 0, text.length())) {
            TextLayout layout = new TextLayout(text, large, UNHINTED);
            glyphs.add(new Glyph(layout.getOutline(null), place));
            return scale * layout.getAdvance();
        }
        GlyphVector vector = large.createGlyphVector(UNHINTED, text);
        for (int i = 0; i < vector.getNumGlyphs(); i++) {
            Shape outline = OUTLINES.computeIfAbsent(
                    List.of(large, vector.getGlyphCode(i)),
                    key -> large.createGlyphVector(UNHINTED, new int[] {(int) key.get(1)})
                            .getOutline());
            AffineTransform advance = AffineTransform.getTranslateInstance(
                    vector.getGlyphPosition(i).getX(), 0);
            if (!outline.getBounds2D().isEmpty()) {
                glyphs.add(new Glyph(outline, advance).moved(place));
            }
        }
        return scale * vector.getGlyphPosition(vector.getNumGlyphs()).getX();
    }

    private static Optional<Lettering> maths(String latex, int style) {
        // Its \mathit spaces the letters of a word like factors. Its boxes are in ems whatever the size.
        // It leaves no gap between a case and its condition.
        String dialect = latex.replace("\\mathit{", "\\textit{")
                .replace("\\texttt{", "\\mathtt{")
                .replace("& \\text{", "& \\quad \\text{");
        try {
            Box box = new TeXFormula(dialect).createTeXIcon(style, 10).getBox();
            GlyphRecorder recorder = new GlyphRecorder();
            box.draw(recorder, 0, 0);
            return Optional.of(new Lettering(recorder.glyphs(), box.getWidth(), box.getHeight(), box.getDepth()));
        } catch (RuntimeException | StackOverflowError e) {
            return Optional.empty();
        }
    }

    private static Font font() {
        if (words == null) {
            try (InputStream in = PDDocument.class.getResourceAsStream(FONT)) {
                words = Font.createFont(Font.TRUETYPE_FONT, in);
            } catch (IOException | FontFormatException | RuntimeException | LinkageError | InternalError e) {
                throw AnalysisException.unfinished("This Java cannot draw text (" + e + "). Install its font support:"
                        + " on Debian or Ubuntu, the packages fontconfig, libharfbuzz0b and fonts-dejavu-core.");
            }
        }
        return words;
    }

    /** A formula in lines of so many ems; none if it is longer than anybody reads typeset. */
    public static List<String> lines(String latex, double width) {
        FormulaLines lines = new FormulaLines(
                part -> formula(part, 1, Theme.LIGHT).map(p -> p.width() - 0.4).orElse(part.length() / 4.0));
        return latex.length() > 12_000 ? List.of() : lines.of(latex, width);
    }
}
