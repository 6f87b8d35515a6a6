package org.epifold.figures.internal.plane;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.regions.Window;
import org.epifold.analysis.regions.plane.EffortSurface;
import org.epifold.analysis.regions.plane.WindowChoice;
import org.epifold.figures.internal.GraphicFigure;
import org.epifold.figures.internal.chart.Chart;
import org.epifold.figures.internal.drawing.Ink;
import org.epifold.figures.internal.drawing.Label;
import org.epifold.figures.internal.drawing.Pen;
import org.epifold.figures.internal.layers.Area;
import org.epifold.figures.internal.layers.Contours;
import org.epifold.figures.internal.layers.Grid;
import org.epifold.figures.internal.layers.Key;
import org.epifold.figures.internal.layers.Layer;

/** Contours of the eradication effort over the plane of two parameters. */
public final class EffortPlot extends PlanePlot {
    private static final int MOST_LEVELS = 10;

    /** The level at which an area of marks, 0 or 1, reaches to the next corner. */
    private static final double JUST_ABOVE_0 = 1e-9;

    /** Ever coarser sets of levels in a decade; the first that gives few enough is taken. */
    private static final double[][] STEPS = {
        {1, 1.1, 1.2, 1.3, 1.4, 1.5, 1.75, 2, 2.5, 3, 4, 5, 6, 7, 8, 9}, {1, 1.5, 2, 3, 5, 7.5}, {1, 2, 5}, {1, 3}, {1}
    };

    public EffortPlot() {
        super("effort", "Effort", "Contours of the eradication effort over the plane of two parameters.");
    }

    @Override
    public GraphicFigure figure(Scenario scenario, Options options, Progress progress) {
        Window window = WindowChoice.of(scenario, options, progress);
        EffortSurface surface = EffortSurface.of(scenario, window, progress);
        Label control = Label.name(surface.control());
        Grid effort = new Grid(surface.x(), surface.y(), surface.effort());
        List<Layer> layers = new ArrayList<>();
        layers.add(Area.above(Key.guide(Label.text("effort above 1")), Ink.SHADE_2, effort, 1));
        layers.add(where(
                surface, Double::isInfinite, Label.text("out of reach of ").plus(control), Ink.SHADE_4));
        layers.add(where(surface, Double::isNaN, Label.text("no figure"), Ink.FAINT));
        layers.removeIf(layer -> layer instanceof Area area && area.x().length == 0);
        layers.add(Contours.of(
                new Key("effort", Label.text("effort by ").plus(control)),
                Pen.thin(Ink.BLUE),
                effort,
                levels(surface)));
        layers.add(Contours.of(new Key("effort", Label.text("effort 1")), Pen.solid(Ink.TEXT), effort, 1));
        layers.add(present(window.x().present(), window.y().present()));
        String caption =
                "The factor by which " + surface.control() + " must change to eradicate the infection, on a grid of "
                        + surface.x().length + " by " + surface.y().length + " points. Below 1 it has changed enough."
                        + WindowChoice.caution(scenario, window, progress)
                                .map(caution -> " " + caution.text())
                                .orElse("");
        Chart chart = new Chart(axis(scenario, window.x()), axis(scenario, window.y()), layers);
        return new GraphicFigure(caption, chart, surface.gaps());
    }

    /** Takes in the whole of each cell with such a corner, since the contours leave those cells out. */
    private static Area where(EffortSurface surface, DoublePredicate test, Label label, Ink ink) {
        double[][] marks = Arrays.stream(surface.effort())
                .map(column -> Arrays.stream(column)
                        .map(value -> test.test(value) ? 1 : 0)
                        .toArray())
                .toArray(double[][]::new);
        return Area.above(Key.guide(label), ink, new Grid(surface.x(), surface.y(), marks), JUST_ABOVE_0);
    }

    /** Round values that cover all but the extremes of the surface, without 1. */
    private static double[] levels(EffortSurface surface) {
        double[] values = Arrays.stream(surface.effort())
                .flatMapToDouble(Arrays::stream)
                .filter(value -> value > 0 && Double.isFinite(value))
                .sorted()
                .toArray();
        if (values.length == 0) {
            return values;
        }
        double least = values[values.length / 25];
        double most = values[values.length - 1 - values.length / 100];
        double[] levels = {};
        for (double[] steps : STEPS) {
            levels = IntStream.rangeClosed(-3, 9)
                    .boxed()
                    .flatMapToDouble(
                            decade -> Arrays.stream(steps).map(step -> Double.parseDouble(step + "e" + decade)))
                    .filter(level -> level > least && level < most && level != 1)
                    .toArray();
            if (levels.length <= MOST_LEVELS) {
                break;
            }
        }
        return levels;
    }
}
