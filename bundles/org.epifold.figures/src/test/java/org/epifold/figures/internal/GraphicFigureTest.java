package org.epifold.figures.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.epifold.analysis.AnalysisException;
import org.epifold.figures.internal.chart.Axis;
import org.epifold.figures.internal.chart.Chart;
import org.epifold.figures.internal.drawing.Ink;
import org.epifold.figures.internal.drawing.Label;
import org.epifold.figures.internal.drawing.Pen;
import org.epifold.figures.internal.layers.Area;
import org.epifold.figures.internal.layers.Key;
import org.epifold.figures.internal.layers.Line;
import org.epifold.figures.output.Figures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;

class GraphicFigureTest {
    private static final String MARKUP = "<script>\"a\" & \\b</script>";
    private static final GraphicFigure FIGURE = new GraphicFigure(
            MARKUP + '\0',
            new Chart(
                    Axis.linear("beta", Label.text(MARKUP).plus(Label.name("beta")), 0, 4),
                    Axis.linear("y", Label.R0, 0, 4),
                    List.of(
                            Area.band(Key.of("band"), Ink.SHADE_3, 1, 2),
                            new Line(Key.of("line"), Pen.series(1), new double[] {0, 9}, new double[] {0, 5}))));

    @Test
    void svgIsWellFormedAndKeepsMarkupAsText() throws Exception {
        Document svg = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(FIGURE.content("svg")));
        assertEquals(0, svg.getElementsByTagName("script").getLength());
        assertTrue(svg.getDocumentElement().getTextContent().contains(MARKUP + "β"));
    }

    @Test
    void pdfShowsWhatPngShows() throws IOException {
        BufferedImage png = ImageIO.read(new ByteArrayInputStream(FIGURE.content("png")));
        assertEquals(Math.round(FIGURE.graphic().width() * 300 / 72), png.getWidth());
        try (PDDocument document = Loader.loadPDF(FIGURE.content("pdf"))) {
            BufferedImage pdf = new PDFRenderer(document).renderImageWithDPI(0, 300);
            int dark = 0;
            int unlike = 0;
            for (int x = 0; x < pdf.getWidth() - 1; x++) {
                for (int y = 0; y < pdf.getHeight() - 1; y++) {
                    int blue = png.getRGB(x, y) & 0xff;
                    dark += blue < 100 ? 1 : 0;
                    unlike += Math.abs(blue - (pdf.getRGB(x, y) & 0xff)) > 155 ? 1 : 0;
                }
            }
            assertTrue(dark > 10_000 && unlike < dark / 100, unlike + " of " + dark);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.svg", "a.PNG", "a.pdf", "a.csv"})
    void theSameFigureGivesTheSameFile(String name, @TempDir Path folder) throws IOException {
        Path file = folder.resolve(name);
        FIGURE.write(file);
        assertArrayEquals(FIGURE.content(Figures.format(file)), Files.readAllBytes(file));
    }

    @Test
    void anUnknownEndingWritesNothing(@TempDir Path folder) {
        Path file = folder.resolve("a.jpg");
        assertTrue(assertThrows(AnalysisException.class, () -> FIGURE.write(file))
                .getMessage()
                .contains(".svg"));
        assertFalse(Files.exists(file));
    }

    @Test
    void anUnfinishedFigureSaysSoInThePicture() {
        GraphicFigure unfinished = new GraphicFigure("", FIGURE.graphic(), List.of("A branch was lost."));
        assertTrue(Pictures.texts(unfinished).stream().anyMatch(text -> text.startsWith("Incomplete")));
        Pictures.assertLegible(unfinished.draw().picture());
    }
}
