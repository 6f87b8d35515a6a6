package org.epifold.analysis.dynamics.internal.plan;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Range;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.State;
import org.epifold.analysis.dynamics.CampaignResult;
import org.epifold.analysis.dynamics.CampaignResult.Obstacle;
import org.epifold.analysis.dynamics.internal.Steady;
import org.epifold.analysis.eradication.Detail;
import org.epifold.analysis.eradication.Equilibrium;
import org.epifold.analysis.eradication.EradicationResult;
import org.epifold.analysis.eradication.ModelKind;
import org.epifold.analysis.eradication.Stability;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.analysis.threshold.steady.AutonomousSystem;
import org.epifold.analysis.threshold.steady.FlowNetwork;
import org.epifold.analysis.threshold.steady.NextGenerationMatrix;
import org.epifold.numerics.Vectors;

/**
 * Finds how long other values must hold until the state has left the basins of the endemic states. Durations are tried
 * in rising order, since a longer campaign need not do better, and the first success is narrowed by bisection.
 */
public final class Campaign {
    /** Each duration that is tried is so many times the last. */
    private static final double GROWTH = 1.05;

    /** The relative width at which bisection ends. */
    private static final double ACCURACY = 1e-8;

    /** The first duration is this share of the shortest mean stay in a compartment. */
    private static final double FIRST = 1e-2;

    /** A course is followed for so many times the longest mean time that a flow takes to move an individual. */
    private static final double HORIZON = 1e4;

    /** A state has arrived at an attractor within this share of the way to the nearest other equilibrium. */
    private static final double ARRIVED = 1e-4;

    private final Scenario scenario;
    private final Progress progress;
    private final CompiledSystem present;
    private final EradicationResult analysis;

    /** Analyses the present values, which all campaigns share. */
    public Campaign(Scenario scenario, Progress progress) {
        Steady.require(scenario, "campaign");
        if (!scenario.model().getEvents().isEmpty()) {
            throw AnalysisException.usage(
                    "campaign does not apply to a model with events. Remove its when statements.");
        }
        this.scenario = scenario;
        this.progress = progress;
        present = CompiledSystem.of(scenario);
        analysis = ModelKind.of(scenario.model()).analyse(scenario, Detail.SECTION, progress);
    }

    /** As {@link CampaignResult#of}. */
    public CampaignResult shortest(Map<String, Double> held) {
        CompiledSystem during = CompiledSystem.of(holding(held));
        if (analysis.r0() >= 1) {
            return without(held, Obstacle.REINVADES, Double.NaN);
        }
        if (!analysis.complete()
                || analysis.equilibria().stream().anyMatch(state -> state.stability() == Stability.UNKNOWN)) {
            throw AnalysisException.unfinished("The endemic states or their stability are not known at the"
                    + " present values; analyse says why.");
        }
        List<Equilibrium> stable = analysis.equilibria().stream()
                .filter(state -> state.stability() == Stability.STABLE)
                .toList();
        if (stable.isEmpty()) {
            return without(held, Obstacle.NO_ENDEMIC_STATE, Double.NaN);
        }
        Equilibrium highest = stable.get(stable.size() - 1);
        double[] start = highest.state().toArray();
        double[] written = present.start();
        Arrays.setAll(start, i -> Double.isNaN(start[i]) ? written[i] : start[i]);
        double[] stays = DoubleStream.concat(stays(present, start), stays(during, start))
                .sorted()
                .toArray();
        double horizon = HORIZON * stays[stays.length - 1];
        Predicate<Course> diesOut = fate(stable, horizon);

        Course failed = new Course(during, start, progress);
        double low = 0;
        double high = Double.POSITIVE_INFINITY;
        while (low < horizon && !(high - low <= ACCURACY * low)) {
            progress.report("Trying durations", Double.NaN);
            double time = Double.isFinite(high) ? (low + high) / 2 : Math.max(FIRST * stays[0], GROWTH * low);
            Course tried = failed.under(during);
            tried.advance(time - low, state -> false);
            if (diesOut.test(tried.under(present))) {
                high = time;
            } else {
                low = time;
                failed = tried;
            }
        }
        return Double.isFinite(high)
                ? new CampaignResult(
                        held, high, null, Double.NaN, failed.infected() / highest.infected(), analysis.r0())
                : without(held, Obstacle.TOO_WEAK, low);
    }

    private CampaignResult without(Map<String, Double> held, Obstacle obstacle, double horizon) {
        return new CampaignResult(held, Double.NaN, obstacle, horizon, Double.NaN, analysis.r0());
    }

    private Scenario holding(Map<String, Double> held) {
        if (held.isEmpty()) {
            throw AnalysisException.usage("--hold needs at least one NAME=VALUE.");
        }
        Scenario during = scenario;
        for (Map.Entry<String, Double> setting : held.entrySet()) {
            Range range = scenario.range(scenario.parameter(setting.getKey()));
            if (!range.contains(setting.getValue())) {
                throw AnalysisException.usage("--hold gives " + Numerals.setting(setting.getKey(), setting.getValue())
                        + ", outside its range from " + Numerals.format(range.lower()) + " to "
                        + Numerals.format(range.upper()) + ".");
            }
            during = during.with(setting.getKey(), setting.getValue());
        }
        return during;
    }

    /** For each flow that runs at a state, the mean time that it takes to move one individual. */
    private static DoubleStream stays(CompiledSystem system, double[] state) {
        double[] rates = system.flowRates().at(0, state).evaluate().outputs();
        return IntStream.range(0, rates.length)
                .mapToDouble(f -> state[Math.max(0, system.from(f) < 0 ? system.to(f) : system.from(f))] / rates[f])
                .filter(stay -> stay > 0 && Double.isFinite(stay));
    }

    /**
     * Whether a course ends at the disease-free state. Few infected are not enough, since they may return while the
     * others are far from rest.
     */
    private Predicate<Course> fate(List<Equilibrium> stable, double horizon) {
        int[] infected = present.infected();
        double negligible = ARRIVED * ARRIVED * analysis.equilibria().get(0).infected();
        NextGenerationMatrix matrix = new AutonomousSystem(scenario, progress).nextGeneration();
        Predicate<double[]> invadable = state -> matrix.radius(Course.cleared(state, infected)) >= 1;
        Predicate<double[]> fading = state -> Vectors.sum(state, infected) < negligible && !invadable.test(state);
        Predicate<double[]> settled = near(analysis.diseaseFree().toArray());
        Predicate<double[]> endemic = stable.stream()
                .map(attractor -> near(attractor.state().toArray())
                        .and(state -> Math.abs(Vectors.sum(state, infected) / attractor.infected() - 1) < ARRIVED))
                .reduce(state -> false, Predicate::or);
        return course -> {
            while (course.advance(horizon, endemic.or(fading))) {
                if (course.is(endemic)) {
                    return false;
                }
                // Following the others alone spares the many steps of a fast decay beside a slow demography.
                Course others = course.cleared();
                if (others.advance(horizon, settled.or(invadable)) && others.is(settled)) {
                    return true;
                }
                if (!others.is(invadable) || !course.advance(horizon, invadable)) {
                    break;
                }
            }
            throw AnalysisException.unfinished("After a campaign the model reaches neither its disease-free state nor"
                    + " an endemic state that is known. The campaign may change a total that is otherwise conserved.");
        };
    }

    private Predicate<double[]> near(double[] attractor) {
        int[] dynamic = IntStream.range(0, attractor.length)
                .filter(i -> !Double.isNaN(attractor[i]))
                .toArray();
        double[] scale = new double[attractor.length];
        List<double[]> all = Stream.concat(
                        Stream.of(analysis.diseaseFree()),
                        analysis.equilibria().stream().map(Equilibrium::state))
                .map(State::toArray)
                .toList();
        for (int[] population : FlowNetwork.of(present).populations()) {
            double size = all.stream()
                    .mapToDouble(state -> Arrays.stream(population)
                            .mapToDouble(i -> state[i])
                            .filter(Double::isFinite)
                            .sum())
                    .max()
                    .orElse(0);
            for (int i : population) {
                scale[i] = size;
            }
        }
        ToDoubleFunction<double[]> distance = state -> {
            double most = 0;
            for (int i : dynamic) {
                most = scale[i] > 0 ? Math.max(most, Math.abs(state[i] - attractor[i]) / scale[i]) : most;
            }
            return most;
        };
        double reach = ARRIVED
                * all.stream()
                        .mapToDouble(distance)
                        .filter(gap -> gap > 0)
                        .min()
                        .orElse(1);
        return state -> distance.applyAsDouble(state) < reach;
    }
}
