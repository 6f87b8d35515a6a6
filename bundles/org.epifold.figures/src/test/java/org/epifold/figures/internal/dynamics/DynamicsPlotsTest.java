package org.epifold.figures.internal.dynamics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.figures.Plot;
import org.epifold.figures.internal.Graphic;
import org.epifold.figures.internal.GraphicFigure;
import org.epifold.figures.internal.drawing.Canvas;
import org.epifold.figures.output.Theme;
import org.epifold.language.ModelReader;
import org.epifold.numerics.Vectors;
import org.junit.jupiter.api.Test;

class DynamicsPlotsTest {
    private static GraphicFigure plot(Plot plot, String example, String... options) throws IOException {
        Options given = Options.NONE;
        for (int k = 0; k < options.length; k += 2) {
            given = given.with(options[k], options[k + 1]);
        }
        Path file = Path.of(System.getProperty("epifold.root"), "examples", example + ".epi");
        return GraphicFigure.of(plot.figure(ModelReader.scenario(Files.readString(file)), given, Progress.NONE));
    }

    /** The numbers of the rows of one series, without those that part its curves. */
    private static List<double[]> series(GraphicFigure figure, String name) {
        List<double[]> rows = figure.graphic().points().rows().stream()
                .filter(row -> row.get(0).equals(name))
                .map(row -> row.stream().skip(1).mapToDouble(Double.class::cast).toArray())
                .filter(Vectors::isFinite)
                .toList();
        assertFalse(rows.isEmpty(), name);
        return rows;
    }

    /** The standard deviation is estimated, so the mean square of the residuals is 1. */
    @Test
    void theFitPlotHasTheDataAndTheirResiduals() throws IOException {
        String data = Path.of(System.getProperty("epifold.root"), "examples", "school.csv")
                .toString();
        List<double[]> rows =
                series(plot(new FitPlot(), "school", "data", data, "unknown", "beta,gamma", "level", "bed=I"), "bed");
        assertEquals(298, rows.get(5)[1]);
        assertEquals(14, rows.stream().mapToDouble(row -> row[3] * row[3]).sum(), 1e-9);
    }

    @Test
    void theTernaryPlotHasTheEquilibriaAndContoursOfSafan() throws IOException {
        GraphicFigure figure = plot(
                new TernaryPlot(),
                "reinfection",
                "contours",
                "episode=1,case=2",
                "trajectories",
                "0",
                "from",
                "S0=0.5,I=0.2");
        assertArrayEquals(
                new double[] {0.313, 0.016, 0.671},
                series(figure, "Unstable equilibrium").get(0),
                1e-3);
        assertArrayEquals(
                new double[] {0.028, 0.261, 0.711},
                series(figure, "Stable equilibrium").get(1),
                1e-3);
        assertArrayEquals(
                new double[] {0.5, 0.2, 0.3},
                series(figure, "From a chosen start").get(0),
                1e-12);
        for (double[] x : series(figure, "Re = 1")) {
            assertEquals(1, 2 * (x[0] + 7 * x[2]) / 10.015, 1e-9);
        }
        for (double[] x : series(figure, "Rc = 2")) {
            assertEquals(2, 2 * x[0] * (0.015 + 14 * x[1]) / (0.015 * (10.015 + 14 * x[1])), 0.01);
        }
    }

    @Test
    void aPlaceInTheTriangleIsReadInCompartments() throws IOException {
        GraphicFigure figure = plot(new TernaryPlot(), "sir", "trajectories", "0");
        Graphic.Layout layout = figure.graphic().draw(new Canvas(Theme.LIGHT), 400, 400);
        Rectangle2D frame = layout.frame();
        Map<String, Double> values =
                layout.at(frame.getCenterX(), frame.getCenterY()).orElseThrow().values();
        assertEquals(1000, values.values().stream().mapToDouble(value -> value).sum(), 1e-9);
        assertEquals(values.getOrDefault("S", 0.0), values.getOrDefault("R", 1.0), 1e-6);
        assertTrue(layout.at(frame.getMinX() + 5, frame.getMinY() + 5).isEmpty());
    }

    @Test
    void refusesWhatCannotBeDrawn() {
        assertThrows(AnalysisException.class, () -> plot(new TernaryPlot(), "vaccination"));
        assertThrows(AnalysisException.class, () -> plot(new TernaryPlot(), "sir", "from", "S=900,I=900"));
        assertThrows(AnalysisException.class, () -> plot(new PhasePlot(), "sir", "x", "I", "y", "I"));
        assertThrows(AnalysisException.class, () -> plot(new PhasePlot(), "seasonal"));
    }

    @Test
    void theTimePlotSumsManyCompartments() throws IOException {
        GraphicFigure figure = plot(new TimePlot(), "patches", "until", "1", "points", "2");
        assertEquals(List.of("time", "S", "I", "R"), figure.graphic().points().header());
        assertEquals(9.9, (Double) figure.graphic().points().rows().get(0).get(1), 1e-12);
    }

    @Test
    void theTimePlotServesAnAgeStructure() throws IOException {
        GraphicFigure figure = plot(new TimePlot(), "hiv-age", "until", "5", "start", "I=100");
        assertEquals(100, (Double) figure.graphic().points().rows().get(0).get(2), 0.1);
    }

    @Test
    void theSensitivityPlotListsBothMeasures() throws IOException {
        String csv = plot(new SensitivityPlot(), "reinfection", "samples", "20").csv();
        assertTrue(csv.contains("elasticity,r,0,-0.898910") && csv.contains("partial rank correlation,r,0,"), csv);
    }
}
