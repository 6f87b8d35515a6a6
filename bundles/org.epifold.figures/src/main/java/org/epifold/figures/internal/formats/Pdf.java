package org.epifold.figures.internal.formats;

import java.awt.Color;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.epifold.figures.internal.drawing.Lettering;
import org.epifold.figures.internal.drawing.Mark;
import org.epifold.figures.internal.drawing.Picture;

/** A picture as one PDF page of its own size. Text is outlines, so no font can be missing at the printer's. */
public final class Pdf {
    private static final PathSyntax PATH = new PathSyntax("# m\n", "# l\n", "# # # c\n", "h\n", " ", 2);
    private static final PathSyntax GLYPH = new PathSyntax("# m\n", "# l\n", "# # # c\n", "h\n", " ", 0);

    private Pdf() {}

    public static byte[] write(Picture picture, String description) throws IOException {
        StringBuilder content = new StringBuilder("1 0 0 -1 0 " + PathSyntax.number(picture.height(), 2) + " cm 1 j\n");
        picture.marks().forEach(mark -> add(mark, content));
        try (PDDocument document = new PDDocument()) {
            PDPage page = new PDPage(new PDRectangle((float) picture.width(), (float) picture.height()));
            byte[] operators = content.toString().getBytes(StandardCharsets.US_ASCII);
            page.setResources(new PDResources());
            page.setContents(new PDStream(document, new ByteArrayInputStream(operators), COSName.FLATE_DECODE));
            document.addPage(page);
            document.getDocumentInformation().setCreator("Epifold");
            document.getDocumentInformation().setSubject(description);
            // Without this the identifier comes from the clock, and the same figure would give another file.
            document.setDocumentId((long) Arrays.hashCode(operators));
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            document.save(out, CompressParameters.NO_COMPRESSION);
            return out.toByteArray();
        }
    }

    private static void add(Mark mark, StringBuilder out) {
        if (mark instanceof Mark.Fill fill) {
            out.append(rgb(fill.colour()) + " rg\n" + PATH.write(fill.shape()) + "f\n");
        } else if (mark instanceof Mark.Stroke stroke) {
            out.append(rgb(stroke.colour()) + " RG " + PathSyntax.number(stroke.width(), 2) + " w ["
                    + PathSyntax.numbers(stroke.dashes(), " ") + "] 0 d\n" + PATH.write(stroke.shape()) + "S\n");
        } else if (mark instanceof Mark.Text text) {
            out.append(rgb(text.colour()) + " rg\n");
            for (Lettering.Glyph glyph : text.lettering().glyphs()) {
                out.append("q " + PathSyntax.matrix(glyph.moved(text.place()).place()) + " cm\n"
                        + GLYPH.write(glyph.outline()) + "f Q\n");
            }
        } else if (mark instanceof Mark.Clipped clipped) {
            out.append("q\n" + PATH.write(clipped.window()) + "W n\n");
            clipped.marks().forEach(inner -> add(inner, out));
            out.append("Q\n");
        }
    }

    private static String rgb(Color colour) {
        return PathSyntax.numbers(colour.getRGBColorComponents(null), " ");
    }
}
