package org.epifold.analysis.dynamics.internal.chance;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.commons.math3.stat.StatUtils;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.epifold.analysis.Analysis;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Options;
import org.epifold.analysis.Parallel;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.dynamics.ExtinctionResult;
import org.epifold.analysis.dynamics.command.SimulateCommand;
import org.epifold.analysis.dynamics.command.States;
import org.epifold.analysis.dynamics.internal.Steady;
import org.epifold.analysis.extension.BuiltIn;
import org.epifold.analysis.reading.Reading;
import org.epifold.analysis.threshold.steady.AutonomousSystem;
import org.epifold.expression.Expressions;
import org.epifold.model.Model;

/** The command {@code extinction}. */
public final class ExtinctionAnalysis extends BuiltIn implements Analysis {
    /** A run that has not ended after so many steps is given up, and with it the mean. */
    private static final long MOST_STEPS = 5_000_000;

    public ExtinctionAnalysis() {
        super(
                "extinction",
                "Extinction by chance",
                "Find the chance that an outbreak fails, and the mean time to the last case.",
                List.of(SimulateCommand.START, Runs.RUNS, Runs.SEED),
                "epifold extinction examples/village.epi");
    }

    @Override
    public ExtinctionResult run(Scenario scenario, Options options, Progress progress) {
        return of(
                scenario,
                States.given(scenario, options, SimulateCommand.START),
                Runs.runs(options),
                Runs.seed(options),
                progress);
    }

    /** As {@link ExtinctionResult#of}. */
    public static ExtinctionResult of(Scenario scenario, double[] start, int runs, int seed, Progress progress) {
        Steady.require(scenario, "extinction");
        if (!scenario.model().getEvents().isEmpty()) {
            throw AnalysisException.usage("extinction does not apply to a model with events. simulate"
                    + " --stochastic gives its share extinct over time.");
        }
        Population population = new Population(scenario, start);
        AutonomousSystem work = new AutonomousSystem(startingAt(scenario, start), progress);
        double[] chances = Branching.extinction(work);
        Map<String, Double> branching = new LinkedHashMap<>();
        double probability = 1;
        int[] infected = work.system().infected();
        for (int k = 0; k < infected.length; k++) {
            branching.put(work.system().names().get(infected[k]), chances[k]);
            probability *= Math.pow(chances[k], Math.rint(start[infected[k]]));
        }
        OptionalDouble exact = StateSpace.meanTime(population, progress);
        if (exact.isPresent()) {
            return new ExtinctionResult(branching, probability, exact.getAsDouble(), Double.NaN, 0);
        }
        double[] times = sample(population, Runs.seeds(runs, seed), progress);
        return new ExtinctionResult(
                branching, probability, StatUtils.mean(times), Math.sqrt(StatUtils.variance(times) / runs), runs);
    }

    /**
     * The time to extinction of each run. The mean of only those that ended would be too short, so one that does not
     * end leaves NaN.
     */
    static double[] sample(Population population, long[] seeds, Progress progress) {
        AtomicBoolean endless = new AtomicBoolean();
        return Parallel.map(seeds.length, "Sampling the time to extinction", progress, run -> {
                    JumpProcess process = new JumpProcess(population, Double.POSITIVE_INFINITY, seeds[run], progress);
                    while (!process.isExtinct() && !endless.get()) {
                        process.step(Double.POSITIVE_INFINITY);
                        if (process.steps() > MOST_STEPS || Double.isInfinite(process.time())) {
                            endless.set(true);
                        }
                    }
                    return endless.get() ? Double.NaN : process.time();
                })
                .stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    /**
     * In a closed population the start values decide the disease-free state, so others must be written into the model.
     */
    private static Scenario startingAt(Scenario scenario, double[] start) {
        Model copy = EcoreUtil.copy(scenario.model());
        for (int i = 0; i < start.length; i++) {
            copy.getCompartments().get(i).setStart(Expressions.constant(start[i]));
        }
        return Reading.scenario(copy, scenario.settings());
    }
}
