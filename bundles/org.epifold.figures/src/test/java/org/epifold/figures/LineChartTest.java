package org.epifold.figures;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.epifold.analysis.AnalysisException;
import org.epifold.figures.LineChart.Scale;
import org.epifold.figures.internal.GraphicFigure;
import org.epifold.figures.internal.Pictures;
import org.epifold.figures.internal.chart.Chart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LineChartTest {
    private static LineChart chart(Scale up, double[] y) {
        return new LineChart(new Scale("=x", 1, 2, false), up)
                .line("a", new double[] {1, 2}, y)
                .mark("b", 1.5, -4);
    }

    @Test
    void writesWhatWasAddedThoughTheArraysChange(@TempDir Path folder) throws IOException {
        double[] y = {3, 5};
        Figure figure = chart(Scale.fitted("y"), y).figure("", List.of());
        y[0] = 0;
        figure.write(folder.resolve("a.csv"));
        assertEquals("series,'=x,y\na,1,3\na,2,5\nb,1.5,-4\n", Files.readString(folder.resolve("a.csv")));
    }

    @Test
    void aFittedAxisHoldsLinesAndMarks() {
        GraphicFigure figure =
                GraphicFigure.of(chart(Scale.fitted("y"), new double[] {3, 5}).figure("", List.of()));
        Chart drawn = (Chart) figure.graphic();
        assertTrue(drawn.y().lower() < -4 && drawn.y().upper() > 5);
        assertEquals(List.of(1.0, 2.0), List.of(drawn.x().lower(), drawn.x().upper()));
        Pictures.assertLegible(figure.draw().picture());
    }

    @Test
    void refusesWhatCannotBeDrawn() {
        assertThrows(
                IllegalArgumentException.class,
                () -> chart(Scale.fitted("y"), new double[3]).figure("", List.of()));
        assertThrows(
                AnalysisException.class,
                () -> chart(new Scale("y", 0, 1, true), new double[2]).figure("", List.of()));
    }
}
