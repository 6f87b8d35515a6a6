package org.epifold.figures.internal.dynamics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.dynamics.TimeSeries;
import org.epifold.analysis.dynamics.command.SimulateCommand;
import org.epifold.analysis.eradication.ModelKind;
import org.epifold.analysis.files.Csv;
import org.epifold.analysis.reading.Reading;
import org.epifold.figures.internal.GraphicFigure;
import org.epifold.figures.internal.Overlay;
import org.epifold.figures.internal.chart.Axis;
import org.epifold.figures.internal.chart.Chart;
import org.epifold.figures.internal.chart.Panels;
import org.epifold.figures.internal.drawing.Label;
import org.epifold.figures.internal.drawing.Pen;
import org.epifold.figures.internal.layers.Key;
import org.epifold.figures.internal.layers.Line;
import org.epifold.model.Model;

/** The courses of a model's scenarios: a panel for each quantity, with a curve for each scenario. */
final class ScenarioCourses {
    private static final int MOST_PANELS = 6;
    private static final String TOTAL = "total infected";

    private ScenarioCourses() {}

    static GraphicFigure figure(
            Scenario scenario, Options options, Progress progress, Function<Scenario, TimeSeries> simulation) {
        Model model = scenario.model();
        QuantityLabels labels = new QuantityLabels(model);
        Map<String, List<Line>> panels = new LinkedHashMap<>();
        Map<String, Csv> tables = new LinkedHashMap<>();
        List<String> gaps = new ArrayList<>();
        Set<String> remarks = new LinkedHashSet<>();
        for (String name : scenario.scenarioNames()) {
            Scenario variant = scenario.withScenario(name);
            TimeSeries course;
            try {
                // A simulation rests on no assumption, but its values must be numbers inside their ranges.
                course = simulation.apply(
                        new Reading(variant, ModelKind.of(model).check(variant, progress), Map.of())
                                .scenario(code -> false));
            } catch (AnalysisException failure) {
                if (tables.isEmpty()) {
                    throw failure;
                }
                gaps.add("In the scenario " + name + ": " + failure.getMessage());
                continue;
            }
            course.diagnostics()
                    .forEach(one ->
                            (one.isError() ? gaps : remarks).add("In the scenario " + name + ": " + one.message()));
            Map<String, double[]> curves = curves(model, course, labels, options.has(TimePlot.SHOW));
            Pen pen = Pen.series(tables.size());
            curves.forEach((quantity, values) -> panels.computeIfAbsent(quantity, key -> new ArrayList<>())
                    .add(new Line(Key.of(name), pen, course.times(), values)));
            tables.put(name, TimePlot.table(course.times(), curves));
        }
        double until = options.number(SimulateCommand.UNTIL, 0);
        List<Chart> charts = new ArrayList<>();
        panels.forEach((quantity, lines) -> charts.add(new Chart(
                TimePlot.time(model, until),
                Axis.covering(
                        quantity,
                        quantity.equals(TOTAL) ? Label.text(TOTAL) : labels.of(quantity),
                        options.has(TimePlot.LOG) && !labels.isNumber(quantity),
                        lines.stream().flatMapToDouble(line -> Arrays.stream(line.y()))),
                lines)));
        String caption = "The course of each scenario from time 0 to " + Numerals.format(until) + "."
                + Overlay.given(scenario) + " " + String.join(" ", remarks);
        return new GraphicFigure(caption.strip(), Panels.of(charts, Overlay.table(tables)), gaps);
    }

    /** Unless others are asked for, the total of the infected stands for the compartments. */
    private static Map<String, double[]> curves(Model model, TimeSeries course, QuantityLabels labels, boolean chosen) {
        List<double[]> infected = model.getCompartments().stream()
                .filter(one -> !chosen && one.isInfected())
                .map(one -> course.series(one.getName()))
                .toList();
        Map<String, double[]> curves = new LinkedHashMap<>();
        if (!infected.isEmpty()) {
            curves.put(
                    TOTAL,
                    IntStream.range(0, infected.get(0).length)
                            .mapToDouble(k -> infected.stream()
                                    .mapToDouble(values -> values[k])
                                    .sum())
                            .toArray());
        }
        course.names().stream()
                .filter(name -> infected.isEmpty() || labels.isNumber(name))
                .forEach(name -> curves.put(name, course.series(name)));
        if (curves.size() > MOST_PANELS) {
            throw AnalysisException.usage("Scenarios are compared in a panel for each"
                    + " quantity, of which there can be " + MOST_PANELS + ". Name fewer after --show.");
        }
        return curves;
    }
}
