package org.epifold.analysis.regions.plane;

import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Option;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Range;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.eradication.Detail;
import org.epifold.analysis.eradication.Finding;
import org.epifold.analysis.eradication.ModelKind;
import org.epifold.analysis.eradication.Threshold;
import org.epifold.analysis.regions.Span;
import org.epifold.analysis.regions.Vertex;
import org.epifold.analysis.regions.Window;
import org.epifold.analysis.regions.internal.text.PlaneFindings;
import org.epifold.model.Parameter;

/** Reads the options that say which plane is meant, and how much of it. */
public final class WindowChoice {
    private static final Option X = Option.required("x", "P", "The parameter on the horizontal axis.");
    private static final Option Y = Option.required("y", "Q", "The parameter on the vertical axis.");
    private static final Option X_RANGE = Option.optional(
            "x-range", "FROM,TO", "The values of P to cover; by default its range, cut short if that is unbounded.");
    private static final Option Y_RANGE = Option.optional("y-range", "FROM,TO", "The same for Q.");

    public static final List<Option> OPTIONS = List.of(X, Y, X_RANGE, Y_RANGE);

    /** An unbounded range is shown up to this many times the present value. */
    private static final double REACH = 4;

    /** Models are often degenerate on the very edge, where a rate is 0. */
    private static final double INSET = 1e-3;

    /** Rounding would hide the curves in a side that spans a smaller share of its values. */
    private static final double NARROWEST = 1e-6;

    private WindowChoice() {}

    /**
     * The window that the options ask for.
     *
     * @throws AnalysisException if they are wrong
     */
    public static Window of(Scenario scenario, Options options, Progress progress) {
        Parameter x = parameter(scenario, options.text(X).orElseThrow());
        Parameter y = parameter(scenario, options.text(Y).orElseThrow());
        checkDistinct(x, y);
        Optional<Span> across = given(scenario, x, options, X_RANGE);
        Optional<Span> up = given(scenario, y, options, Y_RANGE);
        return new Window(
                across.orElseGet(() -> chosen(scenario, x, progress)),
                up.orElseGet(() -> chosen(scenario, y, progress)));
    }

    /** Refuses a window that a program has made, if no options could have asked for it. */
    public static void check(Scenario scenario, Window window) {
        checkDistinct(
                parameter(scenario, window.x().name()),
                parameter(scenario, window.y().name()));
        for (Span side : List.of(window.x(), window.y())) {
            if (!(side.width() > 0 && Double.isFinite(side.width()))) {
                throw AnalysisException.usage(
                        "The side along " + side.name() + " needs two finite ends, the lower first.");
            }
            checkInRange(scenario, side, "The window");
        }
    }

    private static void checkDistinct(Parameter x, Parameter y) {
        if (x.equals(y)) {
            throw AnalysisException.usage("--x and --y are both " + x.getName() + ". Name two different parameters.");
        }
    }

    private static void checkInRange(Scenario scenario, Span side, String what) {
        Range range = scenario.range(scenario.parameter(side.name()));
        if (!range.contains(side.lower()) || !range.contains(side.upper())) {
            throw AnalysisException.usage(what + " reaches outside the range of " + side.name() + ", which is "
                    + Numerals.format(range.lower()) + " to " + Numerals.format(range.upper())
                    + ". Declare a wider range in the model.");
        }
    }

    private static Parameter parameter(Scenario scenario, String name) {
        Parameter parameter = scenario.parameter(name);
        Range range = scenario.range(parameter);
        if (parameter.isStructural()) {
            throw AnalysisException.usage(
                    parameter.getName() + " sets the size of the model, so it cannot be an axis.");
        } else if (range.lower() == range.upper()) {
            throw AnalysisException.usage("The range of " + parameter.getName() + " holds one value only. Widen it.");
        }
        return parameter;
    }

    private static Optional<Span> given(Scenario scenario, Parameter parameter, Options options, Option option) {
        if (!options.has(option)) {
            return Optional.empty();
        }
        String flag = "--" + option.name();
        double[] ends = options.list(option).stream()
                .mapToDouble(end -> Numerals.parse(end, flag))
                .toArray();
        if (ends.length != 2 || !(ends[0] < ends[1])) {
            throw AnalysisException.usage(flag + " takes two numbers, the lower first, such as 0,2.5.");
        }
        Span side = new Span(parameter.getName(), ends[0], ends[1], scenario.value(parameter));
        checkInRange(scenario, side, flag);
        if (side.width() < NARROWEST * Math.abs(ends[1]) || !Double.isFinite(side.width())) {
            throw AnalysisException.usage(flag + " is too narrow or too wide to be resolved.");
        }
        return Optional.of(side);
    }

    private static Span chosen(Scenario scenario, Parameter parameter, Progress progress) {
        String name = parameter.getName();
        Range range = scenario.range(parameter);
        double value = scenario.value(parameter);
        if (Double.isFinite(range.upper() - range.lower())) {
            return new Span(name, range.lower(), range.upper(), value);
        }
        double size = REACH * Math.abs(value);
        // With age structure a search along any parameter but the control is too dear for choosing a window.
        ModelKind method = ModelKind.of(scenario.model());
        boolean cheap = method.hasEquilibriumEquations() || scenario.control().equals(Optional.of(parameter));
        Threshold threshold = cheap
                ? method.analyse(scenario.withControl(name), Detail.EFFORT, progress.quiet())
                        .threshold()
                : null;
        if (threshold != null && (size == 0 || Math.abs(threshold.value()) < 25 * size)) {
            size = Math.max(size, 1.5 * Math.abs(threshold.value()));
        }
        size = size > 0 ? Double.parseDouble(Numerals.format(size, 2)) : 1;
        double lower =
                Double.isFinite(range.lower()) ? range.lower() : soundEnd(scenario, name, value, -size, progress);
        double upper = Double.isFinite(range.upper()) ? range.upper() : soundEnd(scenario, name, value, size, progress);
        return new Span(name, lower, upper > lower ? upper : lower + size, value);
    }

    /** A share that is declared without a range, as p is in {@code 1 - p}, makes sense up to 1 only. */
    private static double soundEnd(Scenario scenario, String name, double value, double end, Progress progress) {
        if (fault(scenario.with(name, end), progress).isEmpty()) {
            return end;
        }
        double sound = value;
        double broken = end;
        for (int halving = 0; halving < 14; halving++) {
            double middle = (sound + broken) / 2;
            boolean holds = fault(scenario.with(name, middle), progress).isEmpty();
            sound = holds ? middle : sound;
            broken = holds ? broken : middle;
        }
        double round = Double.parseDouble(Numerals.format(broken, 3, RoundingMode.DOWN));
        return Math.abs(round) >= Math.abs(value)
                        && fault(scenario.with(name, round), progress).isEmpty()
                ? round
                : sound;
    }

    /** The first corner of the window at which the model is not well posed, if there is one. */
    public static Optional<Finding> caution(Scenario scenario, Window window, Progress progress) {
        for (int corner = 0; corner < 4; corner++) {
            Vertex at = new Vertex(
                    window.x().at(corner % 2 == 0 ? INSET : 1 - INSET),
                    window.y().at(corner < 2 ? INSET : 1 - INSET),
                    0);
            Optional<Diagnostic> fault = fault(window.at(scenario, at), progress);
            if (fault.isPresent()) {
                return Optional.of(new PlaneFindings.IllPosedCorner(window, at, fault.get()));
            }
        }
        return Optional.empty();
    }

    private static Optional<Diagnostic> fault(Scenario scenario, Progress progress) {
        // A rate of 0 is a limit of sound models, although nobody is infected there.
        return ModelKind.of(scenario.model()).check(scenario, progress).stream()
                .filter(diagnostic -> diagnostic.isError() && !diagnostic.code().equals("no-infection"))
                .findFirst();
    }
}
