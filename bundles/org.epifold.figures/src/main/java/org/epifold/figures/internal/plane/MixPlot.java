package org.epifold.figures.internal.plane;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Block;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.dynamics.MixResult;
import org.epifold.analysis.dynamics.MixResult.Mix;
import org.epifold.analysis.dynamics.command.OptimiseAnalysis;
import org.epifold.analysis.extension.BuiltIn;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.figures.Plot;
import org.epifold.figures.internal.GraphicFigure;
import org.epifold.figures.internal.chart.Axis;
import org.epifold.figures.internal.chart.Chart;
import org.epifold.figures.internal.drawing.Ink;
import org.epifold.figures.internal.drawing.Pen;
import org.epifold.figures.internal.layers.Contours;
import org.epifold.figures.internal.layers.Grid;
import org.epifold.figures.internal.layers.Key;
import org.epifold.figures.internal.layers.Layer;
import org.epifold.figures.internal.layers.Points;
import org.epifold.language.FormulaReader;
import org.epifold.numerics.tape.Evaluator;

/** {@code plot optimise}: the cheapest mix of two levers on their regions, with lines of equal cost. */
public final class MixPlot extends BuiltIn implements Plot {
    private static final int CELLS = 120;

    /** The costs that are drawn, as multiples of that of the best mix. */
    private static final double[] LEVELS = {0.25, 0.5, 1, 2, 4};

    public MixPlot() {
        super(
                "optimise",
                "Cheapest mix",
                "The cheapest mix of two parameters on their regions, with lines of equal cost.",
                List.of(OptimiseAnalysis.VARY, OptimiseAnalysis.COST),
                "epifold plot optimise examples/levers.epi --vary distance,treat"
                        + " --cost distance^2+2*treat^2 -o mix.svg");
    }

    @Override
    public GraphicFigure figure(Scenario scenario, Options options, Progress progress) {
        List<String> names = options.list(OptimiseAnalysis.VARY).stream()
                .map(name -> scenario.parameter(name).getName())
                .toList();
        if (names.size() != 2) {
            throw AnalysisException.usage("--vary takes two parameters for a figure, but has " + names.size() + ".");
        }
        MixResult result = new OptimiseAnalysis().run(scenario, options, progress);
        Options plane = Options.NONE.with("x", names.get(0)).with("y", names.get(1));
        GraphicFigure regions = new RegionsPlot().figure(scenario, plane, progress);
        Chart chart = (Chart) regions.graphic();
        CompiledSystem system = CompiledSystem.of(scenario);
        Evaluator cost = system.values(List.of(
                FormulaReader.read(options.text(OptimiseAnalysis.COST).orElseThrow(), scenario.model(), "--cost")));
        double[] x = nodes(chart.x());
        double[] y = nodes(chart.y());
        double[][] costs = new double[x.length][y.length];
        for (int i = 0; i < x.length; i++) {
            system.set(scenario.parameter(names.get(0)), x[i]);
            for (int j = 0; j < y.length; j++) {
                system.set(scenario.parameter(names.get(1)), y[j]);
                costs[i][j] = cost.evaluate().output(0);
            }
        }
        Mix best = result.best();
        List<Layer> layers = new ArrayList<>(chart.layers());
        layers.add(Contours.of(
                Key.of("cost"),
                Pen.thin(Ink.GREY),
                new Grid(x, y, costs),
                Arrays.stream(LEVELS)
                        .map(level -> level * best.cost())
                        .distinct()
                        .toArray()));
        Mix naive = result.naive();
        if (naive != null) {
            layers.add(marker("cheapest to R0 = 1", Points.Marker.SQUARE, Ink.RED, naive));
        }
        layers.add(marker(
                best.eradicates() ? "cheapest to eradicate" : "nearest to eradication",
                Points.Marker.DIAMOND,
                Ink.GREEN,
                best));
        return new GraphicFigure(
                ((Block.Verdict) result.summary().get(0)).text() + " " + regions.caption(),
                new Chart(chart.x(), chart.y(), layers),
                regions.gaps());
    }

    private static double[] nodes(Axis axis) {
        return IntStream.rangeClosed(0, CELLS)
                .mapToDouble(k -> axis.lower() + (axis.upper() - axis.lower()) * k / CELLS)
                .toArray();
    }

    private static Layer marker(String name, Points.Marker marker, Ink ink, Mix mix) {
        List<Double> values = List.copyOf(mix.parameters().values());
        return Points.one(Key.of(name), marker, ink, values.get(0), values.get(1));
    }
}
