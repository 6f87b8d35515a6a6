package org.epifold.analysis.dynamics.internal.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.epifold.analysis.Analysis;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Option;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.dynamics.internal.Quantities;
import org.epifold.analysis.dynamics.internal.States;
import org.epifold.analysis.extension.BuiltIn;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.numerics.Integrator.Outcome;
import org.epifold.numerics.ode.Integration;

/** The command {@code simulate}. */
public final class Simulation extends BuiltIn implements Analysis {
    public static final Option UNTIL = Option.required("until", "T", "The time at which the simulation ends.");
    public static final Option POINTS = Option.optional("points", "N", "The number of times from 0 to T; default 201.");
    public static final Option START = Option.optional("start", "S=0.9,I=0.1", "Start values in place of the model's.");
    public static final Option SHOW = Option.optional(
            "show",
            "NAMES",
            "The outputs: compartments, lets, parameters, episode and case. By default all compartments and lets.");
    public static final Option NUMBERS = Option.flag("numbers", "Adds the episode and the case reproduction number.");

    /** The relative error allowed in one step. */
    private static final double ACCURACY = 1e-10;

    private static final int MOST_VALUES = 10_000_000;

    public Simulation() {
        super(
                "simulate",
                "Simulation",
                "Simulate the course through time, and print it as CSV.",
                List.of(UNTIL, POINTS, START, SHOW, NUMBERS),
                "epifold simulate examples/sir.epi --until 100",
                "epifold simulate examples/reinfection.epi --until 50 --start S0=0.4,I=0.01,S1=0.59 --numbers");
    }

    @Override
    public boolean restsOn(String code) {
        return false;
    }

    @Override
    public TimeSeries run(Scenario scenario, Options options, Progress progress) {
        double until = options.number(UNTIL, 0);
        double[] times = evenTimes(until, options.integer(POINTS, 201, 2, MOST_VALUES / 10));
        List<String> outputs =
                new ArrayList<>(options.has(SHOW) ? options.list(SHOW) : Quantities.changing(scenario.model()));
        if (options.has(NUMBERS)) {
            outputs.addAll(Quantities.numberNames(scenario.model()));
        }
        return simulate(scenario, States.given(scenario, options, START), times, outputs, progress);
    }

    /** So many times from 0 to the end, which has to be positive. */
    public static double[] evenTimes(double until, int points) {
        if (!(until >= 1e-100 && until <= 1e100)) {
            throw AnalysisException.usage(
                    "--until takes a positive time from 1e-100 to 1e100, but is " + Numerals.exact(until) + ".");
        }
        double[] times = new double[points];
        Arrays.setAll(times, k -> k == points - 1 ? until : until * k / (points - 1));
        return times;
    }

    /**
     * Simulates from time 0. A row at the time of an event shows the state after it.
     *
     * @param times rising, and not negative
     * @param outputs names of compartments, lets and parameters, {@code episode} or {@code case}
     */
    public TimeSeries simulate(
            Scenario scenario, double[] start, double[] times, List<String> outputs, Progress progress) {
        CompiledSystem system = CompiledSystem.of(scenario);
        Quantities quantities = new Quantities(scenario, outputs);
        if ((long) times.length * quantities.names().size() > MOST_VALUES) {
            throw AnalysisException.usage(
                    times.length + " times of " + quantities.names().size() + " outputs are more than " + MOST_VALUES
                            + " values. Ask for fewer with --points or --show.");
        }
        double[] inputs = system.inputs();
        double[] state = start.clone();
        double until = times[times.length - 1];
        Integration integration = new Integration(system.rates().tape(), inputs, ACCURACY, 1);
        if (!scenario.model().getEvents().isEmpty()) {
            integration.with(new ModelEvents(system));
        }
        Incidents incidents = new Incidents(system, integration, start);
        List<double[]> rows = new ArrayList<>();
        Outcome outcome = integration.run(state, until, (end, solution) -> {
            progress.check();
            while (times[rows.size()] < end) {
                progress.check();
                double time = times[rows.size()];
                quantities.setParameters(inputs);
                rows.add(quantities.at(resolved(solution.apply(time)), time));
            }
            incidents.see(end, solution.apply(end));
            progress.report("Simulating", end / until);
            return true;
        });
        quantities.setParameters(inputs);
        while (rows.size() < times.length && times[rows.size()] <= outcome.time()) {
            rows.add(quantities.at(state, times[rows.size()]));
        }
        List<Diagnostic> diagnostics = new ArrayList<>(incidents.diagnostics(outcome));
        quantities
                .obstacle()
                .ifPresent(why ->
                        diagnostics.add(Diagnostic.warning("no-case-number", "There is no case number: " + why, null)));
        return new TimeSeries(quantities.names(), times, rows, diagnostics, outcome);
    }

    /** Between two steps, as at their ends, what lies below the underflow limit is 0. */
    private static double[] resolved(double[] state) {
        return Arrays.stream(state)
                .map(value -> value < Integration.UNDERFLOW && value > -1e5 * Integration.UNDERFLOW ? 0 : value)
                .toArray();
    }
}
