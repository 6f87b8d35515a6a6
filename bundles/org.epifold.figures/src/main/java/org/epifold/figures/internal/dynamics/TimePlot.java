package org.epifold.figures.internal.dynamics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Option;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.dynamics.Ensemble;
import org.epifold.analysis.dynamics.TimeSeries;
import org.epifold.analysis.dynamics.command.SimulateCommand;
import org.epifold.analysis.eradication.ModelKind;
import org.epifold.analysis.extension.BuiltIn;
import org.epifold.analysis.files.Csv;
import org.epifold.figures.Plot;
import org.epifold.figures.internal.GraphicFigure;
import org.epifold.figures.internal.Overlay;
import org.epifold.figures.internal.chart.Axis;
import org.epifold.figures.internal.chart.Chart;
import org.epifold.figures.internal.chart.Panels;
import org.epifold.figures.internal.drawing.Ink;
import org.epifold.figures.internal.drawing.Label;
import org.epifold.figures.internal.drawing.Pen;
import org.epifold.figures.internal.layers.Key;
import org.epifold.figures.internal.layers.Layer;
import org.epifold.figures.internal.layers.Line;
import org.epifold.model.Compartment;
import org.epifold.model.Model;

/** {@code plot time}. */
public final class TimePlot extends BuiltIn implements Plot {
    public static final Option POINTS = Option.optional("points", "N", "The number of times; default 2001.");
    public static final Option SHOW = Option.optional(
            "show", "NAMES", "The compartments, lets or parameters to draw; by default the compartments.");
    public static final Option LOG = Option.flag("log", "Makes the vertical axis logarithmic.");

    /** More curves than this cannot be told apart by their pens. */
    private static final int MOST_CURVES = 12;

    public TimePlot() {
        super(
                "time",
                "Time course",
                "The compartments, or any lets, through time.",
                offered(),
                "epifold plot time examples/sir.epi --until 100 -o sir.svg",
                "epifold plot time examples/seasonal.epi --until 20 --show E,I --log --numbers -o measles.pdf");
    }

    @Override
    public boolean restsOn(String code) {
        return false;
    }

    @Override
    public GraphicFigure figure(Scenario scenario, Options options, Progress progress) {
        if (options.has(Overlay.OPTION)) {
            if (options.has(SimulateCommand.STOCHASTIC)) {
                throw AnalysisException.usage(
                        "Random runs are drawn for one scenario at a time. Choose it with --scenario.");
            }
            return ScenarioCourses.figure(
                    scenario,
                    options,
                    progress,
                    variant -> command(variant, options).toDraw(variant, options, progress));
        }
        Model model = scenario.model();
        SimulateCommand command = command(scenario, options);
        if (options.has(SimulateCommand.STOCHASTIC)) {
            return BandFigure.of(model, (Ensemble) command.run(scenario, options, progress), options);
        }
        TimeSeries course = command.toDraw(scenario, options, progress);
        double until = options.number(SimulateCommand.UNTIL, 0);
        QuantityLabels labels = new QuantityLabels(model);
        Map<String, double[]> curves = new LinkedHashMap<>();
        Map<String, double[]> numbers = new LinkedHashMap<>();
        for (String name : course.names()) {
            (labels.isNumber(name) ? numbers : curves).put(name, course.series(name));
        }
        StringBuilder caption = new StringBuilder("The course from time 0 to " + Numerals.format(until) + ".");
        if (curves.size() > MOST_CURVES
                && !options.has(SHOW)
                && !model.getIndices().isEmpty()) {
            curves = sums(model, curves);
            caption.append(" Compartments with subscripts are summed.");
        }
        Axis time = time(model, until);
        List<Chart> charts = new ArrayList<>();
        if (!curves.isEmpty()) {
            Label what = Label.text(options.has(SHOW) ? "value" : "size of compartment");
            charts.add(chart(time, course.times(), curves, what, labels, options.has(LOG), List.of()));
        }
        if (!numbers.isEmpty()) {
            Line one = Line.horizontal(Key.NONE, Pen.thin(Ink.GREY), 1);
            charts.add(chart(
                    time, course.times(), numbers, Label.text("reproduction number"), labels, false, List.of(one)));
        }
        curves.putAll(numbers);
        Csv table = table(course.times(), curves);
        course.diagnostics().stream()
                .filter(d -> !d.isError())
                .forEach(d -> caption.append(' ').append(d.message()));
        return new GraphicFigure(
                caption.toString(),
                Panels.of(charts, table),
                course.diagnostics().stream()
                        .filter(Diagnostic::isError)
                        .map(Diagnostic::message)
                        .toList());
    }

    static Axis time(Model model, double until) {
        String unit = model.getTimeUnit() == null ? "" : " (" + model.getTimeUnit() + ")";
        return Axis.linear("time", Label.text("time" + unit), 0, until);
    }

    /** Those for compartments, and what the other kinds of model add. */
    private static List<Option> offered() {
        Map<String, Option> byName = new LinkedHashMap<>();
        Stream.concat(
                        Stream.of(SimulateCommand.UNTIL, POINTS, SimulateCommand.START, SHOW, SimulateCommand.NUMBERS),
                        SimulateCommand.all().stream().flatMap(command -> command.options().stream()))
                .forEach(option -> byName.putIfAbsent(option.name(), option));
        return Stream.concat(byName.values().stream(), Stream.of(LOG, Overlay.OPTION))
                .toList();
    }

    @Override
    public boolean appliesTo(Model model) {
        return SimulateCommand.all().stream().anyMatch(command -> command.appliesTo(model));
    }

    private SimulateCommand command(Scenario scenario, Options options) {
        SimulateCommand command = SimulateCommand.all().stream()
                .filter(one -> one.appliesTo(scenario.model()))
                .findFirst()
                .orElseThrow();
        for (Option option : options()) {
            boolean taken =
                    command.options().stream().anyMatch(own -> own.name().equals(option.name()));
            if (options.has(option) && !taken && !option.equals(LOG) && !option.equals(Overlay.OPTION)) {
                throw AnalysisException.usage("--" + option.name() + " does not apply to "
                        + ModelKind.of(scenario.model()).description() + ".");
            }
        }
        return command;
    }

    private static Map<String, double[]> sums(Model model, Map<String, double[]> curves) {
        Map<String, double[]> sums = new LinkedHashMap<>();
        for (Compartment compartment : model.getCompartments()) {
            sums.merge(
                    compartment.getDeclaredName(),
                    Objects.requireNonNull(curves.get(compartment.getName())),
                    (sum, more) -> {
                        Arrays.setAll(sum, k -> sum[k] + more[k]);
                        return sum;
                    });
        }
        return sums;
    }

    private static Chart chart(
            Axis time,
            double[] times,
            Map<String, double[]> curves,
            Label what,
            QuantityLabels labels,
            boolean logarithmic,
            List<Layer> guides) {
        List<Layer> layers = new ArrayList<>(guides);
        curves.forEach((name, values) -> {
            int number = layers.size() - guides.size();
            boolean listed = curves.size() > 1 && curves.size() <= 2 * MOST_CURVES;
            layers.add(
                    new Line(new Key(name, listed ? labels.of(name) : Label.NONE), Pen.series(number), times, values));
        });
        Label label = curves.size() == 1 ? labels.of(curves.keySet().iterator().next()) : what;
        return new Chart(
                time,
                Axis.covering(
                        "value", label, logarithmic, curves.values().stream().flatMapToDouble(Arrays::stream)),
                layers);
    }

    static Csv table(double[] times, Map<String, double[]> curves) {
        List<double[]> columns =
                Stream.concat(Stream.of(times), curves.values().stream()).toList();
        return new Csv(
                Stream.concat(Stream.of("time"), curves.keySet().stream()).toList(),
                IntStream.range(0, times.length)
                        .mapToObj(k -> columns.stream()
                                .<Object>map(column -> column[k])
                                .toList())
                        .toList());
    }
}
