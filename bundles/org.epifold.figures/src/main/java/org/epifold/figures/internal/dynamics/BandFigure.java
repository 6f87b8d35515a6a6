package org.epifold.figures.internal.dynamics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Options;
import org.epifold.analysis.dynamics.Ensemble;
import org.epifold.figures.internal.GraphicFigure;
import org.epifold.figures.internal.chart.Axis;
import org.epifold.figures.internal.chart.Chart;
import org.epifold.figures.internal.chart.Panels;
import org.epifold.figures.internal.drawing.Ink;
import org.epifold.figures.internal.drawing.Label;
import org.epifold.figures.internal.drawing.Pen;
import org.epifold.figures.internal.layers.Area;
import org.epifold.figures.internal.layers.Key;
import org.epifold.figures.internal.layers.Line;
import org.epifold.model.Compartment;
import org.epifold.model.Model;

/** {@code plot time --stochastic}: a panel with a band for each output, above one with the share extinct. */
final class BandFigure {
    private static final int MOST_PANELS = 4;

    private BandFigure() {}

    static GraphicFigure of(Model model, Ensemble ensemble, Options options) {
        List<String> names = options.has(TimePlot.SHOW)
                ? List.copyOf(ensemble.bands().keySet())
                : model.getCompartments().stream()
                        .filter(Compartment::isInfected)
                        .map(Compartment::getName)
                        .toList();
        if (names.size() > MOST_PANELS) {
            throw AnalysisException.usage(
                    "Bands are drawn for up to " + MOST_PANELS + " outputs. Choose them with --show.");
        }
        double[] times = ensemble.times();

        Axis time = TimePlot.time(model, times[times.length - 1]);
        QuantityLabels labels = new QuantityLabels(model);
        Map<String, double[]> columns = new LinkedHashMap<>();
        List<Chart> charts = new ArrayList<>();
        for (String name : names) {
            Ensemble.Band band = Objects.requireNonNull(ensemble.bands().get(name));
            columns.put(name + " mean", band.mean());
            columns.put(name + " lower", band.lower());
            columns.put(name + " median", band.median());
            columns.put(name + " upper", band.upper());
            double[] outline = thereAndBack(band.lower(), band.upper());
            charts.add(new Chart(
                    time,
                    Axis.covering(
                            name,
                            labels.of(name),
                            options.has(TimePlot.LOG),
                            DoubleStream.concat(Arrays.stream(outline), Arrays.stream(band.mean()))),
                    List.of(
                            new Area(Key.of("95% of runs"), Ink.SHADE_3, thereAndBack(times, times), outline),
                            new Line(Key.of("median"), Pen.series(0), times, band.median()),
                            new Line(Key.of("mean"), Pen.series(1), times, band.mean()))));
        }
        columns.put("extinct", ensemble.extinct());
        charts.add(new Chart(
                time,
                Axis.linear("extinct", Label.text("share extinct"), 0, 1),
                List.of(new Line(Key.unlisted("extinct"), Pen.solid(Ink.TEXT), times, ensemble.extinct()))));
        return new GraphicFigure(
                ensemble.runs() + " random runs with the seed " + ensemble.seed()
                        + (ensemble.leapt() ? ", by leaps where the numbers are large." : ", by exact jumps."),
                Panels.of(charts, TimePlot.table(times, columns)),
                List.of());
    }

    private static double[] thereAndBack(double[] there, double[] back) {
        return DoubleStream.concat(
                        Arrays.stream(there),
                        IntStream.range(0, back.length).mapToDouble(k -> back[back.length - 1 - k]))
                .toArray();
    }
}
