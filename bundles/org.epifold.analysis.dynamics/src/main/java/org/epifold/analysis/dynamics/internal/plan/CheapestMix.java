package org.epifold.analysis.dynamics.internal.plan;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.dynamics.MixResult;
import org.epifold.analysis.dynamics.MixResult.Limit;
import org.epifold.analysis.dynamics.MixResult.Mix;
import org.epifold.analysis.dynamics.internal.Steady;
import org.epifold.analysis.eradication.Certify;
import org.epifold.analysis.eradication.Detail;
import org.epifold.analysis.eradication.EradicationResult;
import org.epifold.analysis.eradication.Evidence;
import org.epifold.analysis.eradication.ModelKind;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.analysis.threshold.NextGeneration;
import org.epifold.language.FormulaReader;
import org.epifold.numerics.tape.Tape;
import org.jspecify.annotations.Nullable;

/** One run of {@code optimise}: the naive mix, the true one, their rounding to the safe side, and the check. */
public final class CheapestMix {
    /** The values of a mix have as many digits as are printed. */
    private static final int DIGITS = 6;

    /** Rounding moves a value by up to so many further units of its last digit, until the mix is safe. */
    private static final int MOST_UNITS = 64;

    /**
     * A lever is put at an end of its range if that raises neither the cost nor the constraint by more than this share.
     */
    private static final double INDIFFERENT = 1e-8;

    /** R0 this near the transmission's multiple shows that the threshold decides, and no fold. */
    private static final double SAME = 1e-7;

    /** A smaller change of the constraint is rounding error. */
    private static final double NOISE = 1e-13;

    private final Scenario scenario;
    private final Levers levers;
    private final Progress progress;
    private final Tape cost;
    private final Transmission transmission;
    private final AtomicInteger unanalysed = new AtomicInteger();

    public CheapestMix(Scenario scenario, List<String> names, String costText, Progress progress) {
        Steady.require(scenario, "optimise");
        this.scenario = scenario;
        this.progress = progress;
        levers = new Levers(scenario, names);
        CompiledSystem system = CompiledSystem.of(scenario);
        cost = system.tape(List.of(FormulaReader.read(costText, scenario.model(), "--cost")));
        if (IntStream.rangeClosed(0, system.timeInput()).anyMatch(cost::uses)) {
            throw AnalysisException.usage("--cost may depend on parameters, but not on compartments or time.");
        }
        transmission = new Transmission(scenario);
    }

    /** As {@link MixResult#of}. */
    public MixResult find() {
        double[] origin = Minimiser.lowest(levers.size(), onCube(this::cost), progress)
                .orElseThrow(() -> AnalysisException.usage("--cost has no value in the ranges of --vary."));
        double[] naive = cheapest(origin, this::r0);
        Mix naiveMix = naive == null ? null : mix(naive);
        // Whatever eradicates has R0 below 1, so nothing can beat a naive mix that eradicates.
        double[] best = naiveMix == null || naiveMix.eradicates() ? naive : cheapest(origin, this::transmission);
        if (best == null) {
            double[] nearest = Minimiser.lowest(levers.size(), onCube(this::transmission), progress)
                    .orElseThrow(() -> AnalysisException.unfinished(
                            "The model could not be analysed at any mix; analyse says why."));
            return new MixResult(
                    mix(levers.values(atEnds(nearest, this::transmission, values -> 0))),
                    Limit.UNREACHABLE,
                    naiveMix,
                    Evidence.NUMERICAL,
                    unanalysed.get());
        }
        levers.requireBounded(best);
        Mix mix = mix(best);
        Scenario chosen = levers.set(scenario, best);
        EradicationResult check = ModelKind.of(chosen.model()).analyse(chosen, Detail.EFFORT, Certify.AUTO, progress);
        Evidence evidence = check.certificate().equilibria();
        if (!(check.r0() < 1)
                || !check.equilibria().isEmpty()
                || !(check.complete() || evidence == Evidence.CERTIFIED)) {
            throw AnalysisException.unfinished("The search ended at a mix that a full analysis does not confirm: "
                    + mix.parameters() + ". Analyse the model at these values to see why.");
        }
        Limit limit = transmission(levers.values(origin)) < Minimiser.BOUND
                ? Limit.NONE
                : mix.transmission() - mix.r0() < SAME ? Limit.THRESHOLD : Limit.FOLD;
        return new MixResult(mix, limit, naiveMix, evidence, unanalysed.get());
    }

    /** The cheapest values at which a measure is below 1, or null. */
    private double @Nullable [] cheapest(double[] origin, ToDoubleFunction<double[]> measure) {
        Optional<double[]> found = onCube(measure).applyAsDouble(origin) < Minimiser.BOUND
                ? Optional.of(origin)
                : new Minimiser(levers.size(), onCube(this::cost), onCube(measure), progress).lowest(origin);
        return found.map(point -> rounded(atEnds(point, this::cost, measure), measure))
                .orElse(null);
    }

    /** The search only approaches the ends of a range. */
    private double[] atEnds(double[] point, ToDoubleFunction<double[]> objective, ToDoubleFunction<double[]> measure) {
        double lowest = onCube(objective).applyAsDouble(point);
        double allowed = Math.max(Minimiser.BOUND, onCube(measure).applyAsDouble(point) + INDIFFERENT);
        double[] moved = point;
        for (int k = 0; k < point.length; k++) {
            double[] tried = moved.clone();
            tried[k] = Math.rint(point[k]);
            if (onCube(objective).applyAsDouble(tried) <= lowest + INDIFFERENT * Math.abs(lowest)
                    && onCube(measure).applyAsDouble(tried) <= allowed) {
                moved = tried;
            }
        }
        return moved;
    }

    /** Rounds each lever that is not at an end in the direction in which the measure falls, or else the cost. */
    private double[] rounded(double[] point, ToDoubleFunction<double[]> measure) {
        double[] exact = levers.values(point);
        for (int units = 0; units <= MOST_UNITS; units = Math.max(1, 2 * units)) {
            double[] values = exact;
            for (int k = 0; k < point.length; k++) {
                if (point[k] > 0 && point[k] < 1) {
                    double[] down = values.clone();
                    double[] up = values.clone();
                    down[k] = levers.within(k, round(exact[k], RoundingMode.FLOOR, -units));
                    up[k] = levers.within(k, round(exact[k], RoundingMode.CEILING, units));
                    double gain = measure.applyAsDouble(down) - measure.applyAsDouble(up);
                    values = (Math.abs(gain) > NOISE ? gain > 0 : cost(up) < cost(down)) ? up : down;
                }
            }
            if (measure.applyAsDouble(values) < Minimiser.BOUND) {
                return values;
            }
        }
        throw AnalysisException.unfinished(
                "The mixes that eradicate lie too close together to be given in six digits. Widen the ranges.");
    }

    private static double round(double value, RoundingMode mode, int units) {
        BigDecimal rounded = new BigDecimal(value).round(new MathContext(DIGITS, mode));
        return rounded.add(BigDecimal.valueOf(units, rounded.scale() + DIGITS - rounded.precision()))
                .doubleValue();
    }

    private Mix mix(double[] values) {
        return new Mix(levers.named(values), cost(values), r0(values), transmission(values));
    }

    private ToDoubleFunction<double[]> onCube(ToDoubleFunction<double[]> ofValues) {
        return point -> ofValues.applyAsDouble(levers.values(point));
    }

    private double cost(double[] values) {
        return CompiledSystem.of(levers.set(scenario, values))
                .evaluator(cost)
                .evaluate()
                .output(0);
    }

    private double r0(double[] values) {
        return orUnknown(() -> new NextGeneration(levers.set(scenario, values), progress.quiet()).r0());
    }

    private double transmission(double[] values) {
        return orUnknown(() -> transmission.at(levers, values, progress.quiet()));
    }

    /**
     * A model may well be ill posed at an end of a range, as where nobody recovers. Such mixes are counted and avoided.
     */
    private double orUnknown(DoubleSupplier analysis) {
        try {
            double value = analysis.getAsDouble();
            unanalysed.addAndGet(Double.isNaN(value) ? 1 : 0);
            return value;
        } catch (AnalysisException illPosed) {
            unanalysed.incrementAndGet();
            return Double.NaN;
        }
    }
}
