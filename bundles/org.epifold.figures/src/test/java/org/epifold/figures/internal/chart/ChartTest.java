package org.epifold.figures.internal.chart;

import static org.epifold.figures.internal.Pictures.assertLegible;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.files.Csv;
import org.epifold.figures.internal.GraphicFigure;
import org.epifold.figures.internal.LaidOutFigure;
import org.epifold.figures.internal.Pictures;
import org.epifold.figures.internal.drawing.Ink;
import org.epifold.figures.internal.drawing.Label;
import org.epifold.figures.internal.drawing.Mark;
import org.epifold.figures.internal.drawing.Pen;
import org.epifold.figures.internal.layers.Grid;
import org.epifold.figures.internal.layers.Key;
import org.epifold.figures.internal.layers.Layer;
import org.epifold.figures.internal.layers.Line;
import org.epifold.figures.internal.layers.Points;
import org.epifold.figures.internal.layers.Polyline;
import org.epifold.figures.internal.layers.Trace;
import org.epifold.figures.output.Probe;
import org.epifold.figures.output.Theme;
import org.junit.jupiter.api.Test;

class ChartTest {
    private static final Axis X = Axis.linear("p", Label.name("p"), 0, 10);

    private static GraphicFigure figure(Axis x, Axis y, Layer... layers) {
        return new GraphicFigure("", new Chart(x, y, List.of(layers)));
    }

    private static Point2D centreOfMarker(LaidOutFigure drawing) {
        Rectangle2D dot = Pictures.marks(drawing.picture(), Mark.Fill.class)
                .get(0)
                .shape()
                .getBounds2D();
        return new Point2D.Double(dot.getCenterX(), dot.getCenterY());
    }

    @Test
    void thePointerReadsTheValuesThatWereDrawnAtEveryZoom() {
        Points dot = Points.one(Key.unlisted("fold"), Points.Marker.DOT, Ink.RED, 2.5, 1e-4);
        GraphicFigure figure = figure(X, Axis.logarithmic("q", Label.name("q"), 1e-9, 1), dot);
        for (int step = 0; step < 40; step++) {
            LaidOutFigure drawing = figure.draw(500, 300, Theme.DARK);
            Point2D at = centreOfMarker(drawing);
            Probe probe = drawing.at(at.getX(), at.getY()).orElseThrow();
            assertEquals(2.5, probe.values().get("p"), 1e-9);
            assertEquals(1e-4, probe.values().get("q"), 1e-12);
            assertEquals("fold: p = 2.5, q = 0.0001", probe.text());
            assertLegible(drawing.picture());
            figure = drawing.zoom(at.getX(), at.getY(), 3);
        }
        assertTrue(figure.draw().at(1, 1).isEmpty());
    }

    @Test
    void ticksTellTheirValuesAndNeverCollide() {
        Random random = new Random(1);
        for (int trial = 0; trial < 150; trial++) {
            double lower = Math.pow(10, 30 * random.nextDouble() - 15);
            double upper = lower * (1 + Math.pow(10, 12 * random.nextDouble() - 5));
            Axis axis = new Axis("x", Label.name("x"), lower, upper, random.nextBoolean(), List.of());
            List<Tick> labelled =
                    Tick.on(axis, 5).stream().filter(t -> !t.label().isEmpty()).toList();
            assertTrue(labelled.size() >= 2, axis::toString);
            for (Tick tick : labelled) {
                double read = Double.parseDouble(
                        tick.label().toString().replaceFirst("^10\\^", "1e").replace("×10^", "e"));
                assertEquals(tick.value(), read, 1e-14 * read);
            }
            assertLegible(figure(axis, axis).draw().picture());
        }
    }

    @Test
    void aLineIsCutAtTheFrameAndBrokenAtNaN() {
        Line line = new Line(
                Key.NONE, Pen.series(1), new double[] {-1e200, 5, Double.NaN, 6, 7}, new double[] {5, 5, 0, 1, 2});
        Frame frame = new Frame(X, X, new Rectangle2D.Double(0, 0, 100, 100), new Rectangle2D.Double(0, 0, 100, 100));
        List<List<Point2D>> runs = frame.visible(line.traces().get(0));
        assertEquals(2, runs.size());
        assertEquals(53, new Polyline(runs.get(0)).length(), 0.1);
        assertEquals(Math.hypot(10, 10), new Polyline(runs.get(1)).length(), 1e-9);
    }

    @Test
    void contoursAndAreasOfAParaboloidAreCirclesAndDiscs() {
        double[] nodes =
                IntStream.rangeClosed(-40, 40).mapToDouble(i -> i / 20.0).toArray();
        double[][] z = Arrays.stream(nodes)
                .mapToObj(x -> Arrays.stream(nodes).map(y -> 2 - x * x - y * y).toArray())
                .toArray(double[][]::new);
        Grid grid = new Grid(nodes, nodes, z);
        Trace circle = grid.contour(0.79);
        assertEquals(1, Arrays.stream(circle.x()).filter(Double::isNaN).count());
        for (int i = 0; i < circle.x().length - 1; i++) {
            assertEquals(1.1, Math.hypot(circle.x()[i], circle.y()[i]), 1e-3);
        }
        assertEquals(Math.PI * 1.21, area(grid.above(0.79)), 5e-3);
    }

    private static double area(Trace polygons) {
        double twice = 0;
        int first = 0;
        for (int i = 0; i < polygons.x().length; i++) {
            if (Double.isNaN(polygons.x()[i])) {
                first = i + 1;
            } else {
                int next = Double.isNaN(polygons.x()[i + 1]) ? first : i + 1;
                twice += polygons.x()[i] * polygons.y()[next] - polygons.x()[next] * polygons.y()[i];
            }
        }
        return twice / 2;
    }

    @Test
    void csvHoldsTheDataButNoGuideAndNoSpreadsheetFormula() {
        GraphicFigure figure = figure(
                X,
                X,
                new Line(Key.of("=1+1, \"a\""), Pen.series(0), new double[] {0.1, -1e-30}, new double[] {
                    1 / 3.0, Double.NaN
                }),
                Line.vertical(Key.guide(Label.text("now")), Pen.thin(Ink.GREY), 1));
        String series = "\"'=1+1, \"\"a\"\"\"";
        assertEquals("series,p,p\n" + series + ",0.1,0.3333333333333333\n" + series + ",-1e-30,\n", figure.csv());
    }

    @Test
    void stackedChartsAnswerForThePanelUnderThePointer() {
        Chart upper = new Chart(X, Axis.linear("u", Label.name("u"), 0, 1), List.of());
        Chart lower = new Chart(X, Axis.linear("v", Label.name("v"), 0, 1e5), List.of());
        LaidOutFigure drawing = new GraphicFigure("", new Panels(List.of(upper, lower), new Csv(List.of(), List.of())))
                .draw(400, 400, Theme.LIGHT);
        Map<String, Double> above = drawing.at(200, 50).orElseThrow().values();
        Map<String, Double> below = drawing.at(200, 250).orElseThrow().values();
        assertEquals(above.get("p"), below.get("p"));
        assertEquals(1e5 * above.get("u"), below.get("v"), 1e-6);
    }

    @Test
    void anEmptyAxisIsRefusedByName() {
        assertEquals(
                "The logarithmic axis of t cannot run from 0 to 1.",
                assertThrows(AnalysisException.class, () -> Axis.logarithmic("t", Label.NONE, 0, 1))
                        .getMessage());
    }
}
