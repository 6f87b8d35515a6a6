package org.epifold.figures.internal.dynamics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.dynamics.FitResult;
import org.epifold.analysis.dynamics.command.FitAnalysis;
import org.epifold.analysis.extension.BuiltIn;
import org.epifold.analysis.files.Csv;
import org.epifold.figures.Plot;
import org.epifold.figures.internal.GraphicFigure;
import org.epifold.figures.internal.chart.Axis;
import org.epifold.figures.internal.chart.Chart;
import org.epifold.figures.internal.chart.Panels;
import org.epifold.figures.internal.drawing.Ink;
import org.epifold.figures.internal.drawing.Label;
import org.epifold.figures.internal.drawing.Pen;
import org.epifold.figures.internal.layers.Area;
import org.epifold.figures.internal.layers.Key;
import org.epifold.figures.internal.layers.Layer;
import org.epifold.figures.internal.layers.Line;
import org.epifold.figures.internal.layers.Points;
import org.epifold.model.Model;

/** {@code plot fit}: each column over its fitted course, and the residuals of all below them. */
public final class FitPlot extends BuiltIn implements Plot {
    /** Residuals are shown at least this far, so that small ones look small. */
    private static final double LEAST_RESIDUAL = 2;

    public FitPlot() {
        super(
                "fit",
                "Fitted course",
                "The data over the fitted course with its band, and the residuals.",
                new FitAnalysis().options(),
                "epifold plot fit examples/school.epi --data examples/school.csv --unknown beta,gamma --level bed=I"
                        + " -o fit.svg");
    }

    @Override
    public boolean appliesTo(Model model) {
        return new FitAnalysis().appliesTo(model);
    }

    @Override
    public boolean restsOn(String code) {
        return new FitAnalysis().restsOn(code);
    }

    @Override
    public GraphicFigure figure(Scenario scenario, Options options, Progress progress) {
        FitResult fit = new FitAnalysis().run(scenario, options, progress);
        String unit = scenario.model().getTimeUnit();
        Axis time = Axis.covering(
                "time",
                Label.text("time" + (unit == null ? "" : " (" + unit + ")")),
                false,
                fit.columns().stream().flatMap(column -> column.rows().stream()).mapToDouble(FitResult.Row::time));
        List<Chart> charts = new ArrayList<>();
        List<Layer> residuals = new ArrayList<>(List.of(Line.horizontal(Key.NONE, Pen.thin(Ink.GREY), 0)));
        List<List<Object>> table = new ArrayList<>();
        for (FitResult.Column column : fit.columns()) {
            String name = column.observed().column();
            Points.Marker marker = Points.Marker.values()[charts.size() % Points.Marker.values().length];
            Ink ink = Ink.series(charts.size());
            double[] times = each(column.rows(), FitResult.Row::time);
            residuals.add(new Points(Key.of(name), marker, ink, times, each(column.rows(), FitResult.Row::residual)));
            charts.add(chart(
                    time,
                    column,
                    new Points(Key.of(name), marker, ink, times, each(column.rows(), FitResult.Row::observed))));
            column.rows()
                    .forEach(row -> table.add(List.of(name, row.time(), row.observed(), row.fitted(), row.residual())));
        }
        double reach = fit.columns().stream()
                .flatMap(column -> column.rows().stream())
                .mapToDouble(row -> Math.abs(row.residual()))
                .reduce(LEAST_RESIDUAL, Math::max);
        charts.add(
                new Chart(time, Axis.linear("residual", Label.text("residual"), -1.1 * reach, 1.1 * reach), residuals));
        String caption = "The data over the best fit. The band holds 95% of observations under the fitted "
                + fit.noise() + " noise, without the uncertainty of the unknowns. Below, the deviance residuals.";
        return new GraphicFigure(
                Stream.concat(Stream.of(caption), fit.cautions().stream()).collect(Collectors.joining(" ")),
                Panels.of(charts, new Csv(List.of("column", "time", "observed", "fitted", "residual"), table)),
                List.of());
    }

    private static Chart chart(Axis time, FitResult.Column column, Points data) {
        List<FitResult.Band> course = column.course();
        List<FitResult.Band> back = new ArrayList<>(course);
        Collections.reverse(back);
        double[] around = DoubleStream.concat(
                        course.stream().mapToDouble(FitResult.Band::lower),
                        back.stream().mapToDouble(FitResult.Band::upper))
                .toArray();
        double[] times = Stream.concat(course.stream(), back.stream())
                .mapToDouble(FitResult.Band::time)
                .toArray();
        return new Chart(
                time,
                Axis.covering(
                        "value",
                        Label.text(column.observed().column()),
                        false,
                        DoubleStream.concat(Arrays.stream(around), Arrays.stream(data.y()))),
                List.of(
                        new Area(Key.of("95% of observations"), Ink.SHADE_3, times, around),
                        new Line(
                                Key.of("best fit"),
                                Pen.solid(Ink.TEXT),
                                each(course, FitResult.Band::time),
                                each(course, FitResult.Band::fitted)),
                        data));
    }

    private static <T> double[] each(List<T> items, ToDoubleFunction<T> part) {
        return items.stream().mapToDouble(part).toArray();
    }
}
