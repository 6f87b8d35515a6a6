package org.epifold.analysis.periodic.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.periodic.internal.text.PeriodicErrors;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.analysis.system.Pulses;
import org.epifold.model.Flow;
import org.epifold.model.Model;
import org.epifold.numerics.tape.Evaluator;

/** The least time that is a multiple of the period of the rates and of every interval between pulses. */
final class Period {
    /** The common period is at most so many times the longest of its parts. */
    private static final int MOST_MULTIPLES = 24;

    /** A period holds at most so many of the shortest of its parts. */
    private static final int MOST_PARTS = 1000;

    /** A ratio this close to a whole number, for its size, is that number. */
    private static final double WHOLE = 4e-15;

    /** Rates that differ by this share of their peak are equal; the rounding of a late time adds to it. */
    private static final double SAME_RATE = 1e-9;

    private static final int PHASES = 24;

    /** A declared period is tried after each of so many periods, and then after ever more, up to the last. */
    private static final int EARLY = 64;

    private static final double LAST = 1e6;

    private final CompiledSystem system;
    private final Pulses pulses;
    private final boolean declared;
    private final Evaluator written;

    /** It follows the values that are set in the system. */
    Period(CompiledSystem system, Pulses pulses) {
        this.system = system;
        this.pulses = pulses;
        Model model = system.model();
        declared = model.getPeriod() != null
                && (system.rates().tape().uses(system.timeInput())
                        || pulses.maps().stream().anyMatch(map -> map.tape().uses(system.timeInput())));
        written = system.values(
                declared ? List.of(model.getPeriod()) : Forcing.of(system).phases());
    }

    /** NaN if the parts have no common multiple within reach, or the rates are not known to repeat. */
    double value() {
        double[] parts = DoubleStream.concat(Arrays.stream(pulses.intervals()), ofRates())
                .toArray();
        double longest = Arrays.stream(parts).max().orElse(Double.NaN);
        boolean known = declared || Forcing.of(system).isMadeOfWaves();
        for (int multiple = 1; known && multiple <= MOST_MULTIPLES; multiple++) {
            double period = multiple * longest;
            if (Arrays.stream(parts).allMatch(part -> part > 0 && isWhole(period / part))) {
                return period;
            }
        }
        return Double.NaN;
    }

    /** The shortest of the parts. */
    double shortest() {
        return ofRates().min().orElse(Double.POSITIVE_INFINITY);
    }

    private DoubleStream ofRates() {
        if (declared) {
            return DoubleStream.of(written.evaluate().output(0));
        }
        double[] frequencies = written.linearise()
                .byInput(system.timeInput(), new double[written.tape().outputs()]);
        return Arrays.stream(frequencies)
                .filter(frequency -> frequency != 0)
                .map(frequency -> 2 * Math.PI / Math.abs(frequency));
    }

    private static boolean isWhole(double ratio) {
        return ratio <= MOST_PARTS && Math.abs(ratio - Math.rint(ratio)) <= WHOLE * ratio;
    }

    /** The errors in the declared period and in the intervals. */
    List<Diagnostic> errors() {
        Model model = system.model();
        double[] intervals = pulses.intervals();
        for (int k = 0; k < intervals.length; k++) {
            if (!(intervals[k] > 0 && Double.isFinite(intervals[k]))) {
                return List.of(PeriodicErrors.badInterval(model.getPulses().get(k), intervals[k]));
            }
        }
        if (!declared) {
            return List.of();
        }
        double period = written.evaluate().output(0);
        if (!(period > 0 && Double.isFinite(period))) {
            return List.of(PeriodicErrors.badPeriod(model, period));
        }
        return Stream.concat(Stream.of(system.flowRates()), pulses.maps().stream())
                .flatMap(function -> mismatch(function, period).stream())
                .limit(1)
                .toList();
    }

    /** Compares a function at some phases of the first period with itself whole periods later. */
    private Optional<Diagnostic> mismatch(Evaluator function, double period) {
        SplittableRandom random = new SplittableRandom(1);
        double[] state = Unknowns.spread(Unknowns.typical(system, system.start()), random);
        double[] times = IntStream.range(0, PHASES)
                .mapToDouble(k -> period * (k + random.nextDouble()) / PHASES)
                .toArray();
        List<double[]> first = Arrays.stream(times)
                .mapToObj(time -> function.at(time, state).evaluate().outputs())
                .toList();
        double[] peak = new double[function.tape().outputs()];
        first.forEach(values -> Arrays.setAll(peak, i -> Math.max(peak[i], Math.abs(values[i]))));
        for (double shift = 1; shift < LAST; shift = shift < EARLY ? shift + 1 : Math.ceil(1.3 * shift)) {
            for (int k = 0; k < PHASES; k++) {
                double later = times[k] + shift * period;
                function.at(later, state).evaluate();
                for (int i = 0; i < peak.length; i++) {
                    if (Math.abs(function.output(i) - first.get(k)[i]) > SAME_RATE * (1 + shift / EARLY) * peak[i]) {
                        Flow flow = function.equals(system.flowRates())
                                ? system.flows().get(i)
                                : null;
                        return Optional.of(PeriodicErrors.wrongPeriod(system.model(), period, flow, times[k], later));
                    }
                }
            }
        }
        return Optional.empty();
    }
}
