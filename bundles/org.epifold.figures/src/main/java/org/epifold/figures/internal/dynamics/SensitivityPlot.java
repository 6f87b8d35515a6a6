package org.epifold.figures.internal.dynamics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Block;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.dynamics.Influence;
import org.epifold.analysis.dynamics.Sampling;
import org.epifold.analysis.dynamics.SensitivityResult;
import org.epifold.analysis.dynamics.command.SensitivityAnalysis;
import org.epifold.analysis.eradication.Control;
import org.epifold.analysis.extension.BuiltIn;
import org.epifold.analysis.files.Csv;
import org.epifold.expression.text.Latex;
import org.epifold.figures.Plot;
import org.epifold.figures.internal.GraphicFigure;
import org.epifold.figures.internal.chart.Axis;
import org.epifold.figures.internal.chart.Chart;
import org.epifold.figures.internal.chart.Panels;
import org.epifold.figures.internal.drawing.Ink;
import org.epifold.figures.internal.drawing.Label;
import org.epifold.figures.internal.drawing.Pen;
import org.epifold.figures.internal.layers.Bars;
import org.epifold.figures.internal.layers.Key;
import org.epifold.figures.internal.layers.Layer;
import org.epifold.figures.internal.layers.Line;
import org.epifold.model.Model;

/** {@code plot sensitivity}: the elasticities as bars and, with samples, the partial rank correlations below them. */
public final class SensitivityPlot extends BuiltIn implements Plot {
    private static final int MOST_BARS = 20;
    private static final List<Ink> INKS = List.of(Ink.SKY, Ink.GOLD, Ink.BLUE);

    public SensitivityPlot() {
        super(
                "sensitivity",
                "Sensitivity",
                "The parameters ranked by their elasticities and, with samples, their rank correlations.",
                List.of(SensitivityAnalysis.SAMPLES, SensitivityAnalysis.SEED, SensitivityAnalysis.VARY),
                "epifold plot sensitivity examples/vaccination.epi --samples 1000 -o levers.svg");
    }

    @Override
    public boolean appliesTo(Model model) {
        return true;
    }

    @Override
    public GraphicFigure figure(Scenario scenario, Options options, Progress progress) {
        Model model = scenario.model();
        SensitivityResult result = new SensitivityAnalysis().run(scenario, options, progress);
        List<Influence> ranked = result.elasticities();
        if (ranked.isEmpty()) {
            throw AnalysisException.usage("The model has no parameter to vary.");
        }
        List<List<Object>> rows = new ArrayList<>();
        List<Chart> charts = new ArrayList<>();
        charts.add(chart(model, result, "elasticity", ranked, rows));
        List<String> caption = new ArrayList<>(List.of("The change in percent for a rise of 1% in each parameter."));
        if (ranked.size() > MOST_BARS) {
            caption.add("The strongest " + MOST_BARS + " of " + ranked.size() + " are shown.");
        }
        Sampling sampling = result.sampling();
        if (sampling != null) {
            charts.add(chart(model, result, "partial rank correlation", sampling.correlations(), rows));
            caption.add(
                    "Below, partial rank correlations over " + sampling.samples() + " samples of the declared ranges.");
        }
        for (Block block : result.summary()) {
            if (block instanceof Block.Caution caution) {
                caption.add(caution.text());
            }
        }
        Csv table = new Csv(List.of("measure", "parameter", "r0", "critical", "effort"), rows);
        List<String> gaps = new ArrayList<>(result.analysis().search().gaps());
        if (gaps.isEmpty() && !result.complete()) {
            gaps.add("No sample could be analysed.");
        }
        return new GraphicFigure(String.join(" ", caption), Panels.of(charts, table), gaps);
    }

    private static Chart chart(
            Model model, SensitivityResult result, String measure, List<Influence> all, List<List<Object>> rows) {
        all.forEach(one -> rows.add(List.of(measure, one.parameter(), one.r0(), one.critical(), one.effort())));
        List<Influence> shown = all.subList(0, Math.min(all.size(), MOST_BARS));
        Latex latex = Latex.of(model);
        Control control = result.analysis().control();
        List<Label> figures = List.of(
                Label.R0,
                Label.text("Critical ").plus(control == null ? Label.text("value") : Label.name(control.name(), latex)),
                Label.text("Effort"));
        int[] present = IntStream.range(0, figures.size())
                .filter(k -> shown.stream()
                        .anyMatch(one -> Double.isFinite(one.figures().get(k))))
                .toArray();
        List<Layer> layers = new ArrayList<>();
        double reach = 1;
        for (int k : present) {
            double[] values =
                    shown.stream().mapToDouble(one -> one.figures().get(k)).toArray();
            reach = Arrays.stream(values)
                    .filter(Double::isFinite)
                    .map(Math::abs)
                    .reduce(reach, Math::max);
            layers.add(new Bars(Key.of(figures.get(k)), INKS.get(k), values, layers.size(), present.length));
        }
        for (int row = 1; row < shown.size(); row++) {
            layers.add(Line.horizontal(Key.NONE, Pen.thin(Ink.FAINT), row - 0.5));
        }
        layers.add(Line.vertical(Key.NONE, Pen.thin(Ink.TEXT), 0));
        return new Chart(
                Axis.linear(measure, Label.text(measure), -1.05 * reach, 1.05 * reach),
                Axis.categories(
                        "parameter",
                        shown.stream()
                                .map(one -> Label.name(one.parameter(), latex))
                                .toList()),
                layers);
    }
}
