package org.epifold.analysis.dynamics.command;

import java.util.Arrays;
import java.util.List;
import org.epifold.analysis.Analysis;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Option;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Range;
import org.epifold.analysis.Result;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.dynamics.TimeSeries;
import org.epifold.analysis.extension.BuiltIn;
import org.epifold.analysis.extension.Contributions;

/** The command {@code simulate}, which each kind of model answers in its own way. */
public abstract class SimulateCommand extends BuiltIn implements Analysis {
    public static final Option UNTIL = Option.required("until", "T", "The time at which the simulation ends.");
    public static final Option POINTS = Option.optional("points", "N", "The number of times from 0 to T; default 201.");
    public static final Option START = Option.optional("start", "S=0.9,I=0.1", "Start values in place of the model's.");
    public static final Option SHOW = Option.optional(
            "show",
            "NAMES",
            "The outputs: compartments, lets, parameters, episode and case. By default all compartments and lets.");
    public static final Option NUMBERS = Option.flag("numbers", "Adds the episode and the case reproduction number.");

    public static final Option STOCHASTIC = Option.flag(
            "stochastic",
            "Runs the model as a jump process of whole individuals, and gives bands and the share extinct.");

    /** The number of times that a figure shows, unless another is asked for. */
    protected static final int DRAWN_POINTS = 2001;

    protected static final int POINTS_BY_DEFAULT = 201;
    private static final int MOST_POINTS = 1_000_000;

    /** Longer and shorter times would overflow or underflow in the control of the step. */
    private static final Range DURATIONS = new Range(1e-100, 1e100);

    protected SimulateCommand(List<Option> options, String... examples) {
        super("simulate", "Simulation", "Simulate the course through time, and print it as CSV.", options, examples);
    }

    /** Those that are installed. */
    public static List<SimulateCommand> all() {
        return Contributions.get().analyses().stream()
                .filter(SimulateCommand.class::isInstance)
                .map(SimulateCommand.class::cast)
                .toList();
    }

    /** The course at these times, with what the other options ask for. */
    protected abstract TimeSeries run(Scenario scenario, double[] times, Options options, Progress progress);

    @Override
    public Result run(Scenario scenario, Options options, Progress progress) {
        return run(scenario, times(options, POINTS_BY_DEFAULT), options, progress);
    }

    /** The course as a figure shows it, where the options leave a choice. */
    public TimeSeries toDraw(Scenario scenario, Options options, Progress progress) {
        return run(scenario, times(options, DRAWN_POINTS), options, progress);
    }

    /** Even times from 0 to {@link #UNTIL}: {@link #POINTS} of them, or else the usual number. */
    protected static double[] times(Options options, int usual) {
        double until = options.number(UNTIL, 0);
        int points = options.integer(POINTS, usual, 2, MOST_POINTS);
        if (!DURATIONS.contains(until)) {
            throw AnalysisException.usage(
                    "--until takes a positive time from 1e-100 to 1e100, but is " + Numerals.exact(until) + ".");
        }
        double[] times = new double[points];
        Arrays.setAll(times, k -> k == points - 1 ? until : until * k / (points - 1));
        return times;
    }
}
