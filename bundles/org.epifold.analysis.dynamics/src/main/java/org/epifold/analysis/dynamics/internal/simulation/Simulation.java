package org.epifold.analysis.dynamics.internal.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Result;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.dynamics.NumbersResult;
import org.epifold.analysis.dynamics.TimeSeries;
import org.epifold.analysis.dynamics.command.SimulateCommand;
import org.epifold.analysis.dynamics.command.States;
import org.epifold.analysis.dynamics.internal.Quantities;
import org.epifold.analysis.dynamics.internal.chance.Runs;
import org.epifold.analysis.dynamics.internal.text.NumbersText;
import org.epifold.analysis.dynamics.internal.text.SimulationText;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.analysis.system.ModelEvents;
import org.epifold.analysis.system.Pulses;
import org.epifold.model.Model;
import org.epifold.numerics.Integrator.Outcome;
import org.epifold.numerics.Vectors;
import org.epifold.numerics.ode.Integration;

/** The command {@code simulate} for a model of compartments. */
public final class Simulation extends SimulateCommand {
    /** The relative error allowed in one step. */
    private static final double ACCURACY = 1e-10;

    /** How far below 0 the interpolation between two steps that underflow can dip. */
    private static final double OVERSHOOT = 1e5 * Integration.UNDERFLOW;

    private static final int MOST_VALUES = 10_000_000;

    public Simulation() {
        super(
                List.of(UNTIL, POINTS, START, SHOW, NUMBERS, STOCHASTIC, Runs.RUNS, Runs.SEED),
                "epifold simulate examples/sir.epi --until 100",
                "epifold simulate examples/reinfection.epi --until 50 --start S0=0.4,I=0.01,S1=0.59 --numbers",
                "epifold simulate examples/village.epi --stochastic --until 20");
    }

    /** It knows pulses too. */
    @Override
    public boolean appliesTo(Model model) {
        return model.getAgeStructure() == null;
    }

    @Override
    public boolean restsOn(String code) {
        return false;
    }

    @Override
    public Result run(Scenario scenario, Options options, Progress progress) {
        if (!options.has(STOCHASTIC)) {
            refuseRuns(options);
            return super.run(scenario, options, progress);
        }
        List<String> outputs = outputs(scenario.model(), options, Quantities.changing(scenario.model()));
        return Runs.simulate(
                scenario,
                States.given(scenario, options, START),
                times(options, POINTS_BY_DEFAULT),
                outputs,
                Runs.runs(options),
                Runs.seed(options),
                progress);
    }

    @Override
    protected TimeSeries run(Scenario scenario, double[] times, Options options, Progress progress) {
        List<String> outputs = outputs(scenario.model(), options, Quantities.changing(scenario.model()));
        return simulate(scenario, States.given(scenario, options, START), times, outputs, progress);
    }

    /** A figure leaves out the lets, and has fewer times where it has thousands of curves. */
    @Override
    public TimeSeries toDraw(Scenario scenario, Options options, Progress progress) {
        refuseRuns(options);
        List<String> outputs =
                outputs(scenario.model(), options, CompiledSystem.of(scenario).names());
        if (outputs.isEmpty()) {
            throw AnalysisException.usage("There is nothing to draw. Name something with --show.");
        }
        double[] times = times(options, Math.max(101, Math.min(DRAWN_POINTS, 2_000_000 / outputs.size())));
        return simulate(scenario, States.given(scenario, options, START), times, outputs, progress);
    }

    private static void refuseRuns(Options options) {
        if (options.has(Runs.RUNS) || options.has(Runs.SEED)) {
            throw AnalysisException.usage("--runs and --seed need --stochastic.");
        }
    }

    private static List<String> outputs(Model model, Options options, List<String> usual) {
        List<String> outputs = new ArrayList<>(options.has(SHOW) ? options.list(SHOW) : usual);
        if (options.has(NUMBERS)) {
            outputs.addAll(NumbersResult.names(model));
        }
        return outputs;
    }

    /** Refuses times at which no simulation can report. */
    public static void requireRising(double[] times) {
        boolean rising = IntStream.range(0, times.length).allMatch(k -> times[k] >= (k == 0 ? 0 : times[k - 1]));
        if (times.length == 0 || !rising || !Vectors.isFinite(times)) {
            throw AnalysisException.usage(
                    "A simulation needs at least one time; they must be finite, not negative, and rising.");
        }
    }

    /** As {@link TimeSeries#of}. */
    public static TimeSeries simulate(
            Scenario scenario, double[] start, double[] times, List<String> outputs, Progress progress) {
        requireRising(times);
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
        Map<Incident.Kind, Incident> incidents = new LinkedHashMap<>();
        double[] last = start.clone();
        List<double[]> rows = new ArrayList<>();
        Outcome outcome = new Pulses(system).run(integration, state, 0, until, (end, solution) -> {
            progress.check();
            while (times[rows.size()] < end) {
                progress.check();
                double time = times[rows.size()];
                quantities.setParameters(inputs);
                rows.add(quantities.at(resolved(solution.apply(time)), time));
            }
            double[] reached = solution.apply(end);
            for (int i = 0; i < last.length; i++) {
                Incident.Kind kind = Incident.in(system, integration, i, last[i], reached[i]);
                if (kind != null && !incidents.containsKey(kind)) {
                    incidents.put(kind, new Incident(kind, system.compartments().get(i), end));
                }
                last[i] = reached[i];
            }
            progress.report("Simulating", end / until);
            return true;
        });
        quantities.setParameters(inputs);
        while (rows.size() < times.length && times[rows.size()] <= outcome.time()) {
            rows.add(quantities.at(state, times[rows.size()]));
        }
        List<Diagnostic> diagnostics = new ArrayList<>();
        incidents.values().forEach(incident -> diagnostics.add(SimulationText.of(incident)));
        diagnostics.addAll(SimulationText.of(outcome, system.compartments()));
        quantities
                .mixed()
                .ifPresent(mixed ->
                        diagnostics.add(Diagnostic.warning("no-case-number", NumbersText.noCaseNumber(mixed), null)));
        return new TimeSeries(
                quantities.names(), times, rows, diagnostics, outcome.explicitSteps(), outcome.stiffSteps());
    }

    /** Between two steps, as at their ends, what lies below the underflow limit is 0. */
    private static double[] resolved(double[] state) {
        return Arrays.stream(state)
                .map(value -> value < Integration.UNDERFLOW && value > -OVERSHOOT ? 0 : value)
                .toArray();
    }
}
