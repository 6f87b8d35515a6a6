package org.epifold.analysis.dynamics.internal.chance;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Progress;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.analysis.system.ModelEvents;
import org.epifold.analysis.system.Pulses;
import org.epifold.numerics.Vectors;
import org.epifold.numerics.tape.Evaluation;
import org.epifold.numerics.tape.Evaluator;
import org.epifold.numerics.tape.Interval;
import org.jspecify.annotations.Nullable;

/**
 * One run of a population, for one thread. Flows that touch a small compartment jump exactly (Gillespie 1977), by
 * thinning where rates depend on time (Lewis and Shedler 1979). The others leap by Poisson numbers at their rates in
 * the middle of the step.
 */
final class JumpProcess {
    /** A flow may leap when both its compartments hold at least so many. */
    private static final double LARGE = 1000;

    /** No leap is expected to bring in or take out more than this share of a compartment. */
    private static final double LEAP = 0.02;

    /** A leap costs about as much as so many jumps for each flow in it, so a shorter one does not pay. */
    private static final double WORTH = 2;

    /** Below this mean, a Poisson number is drawn by counting waiting times. */
    private static final double COUNTED = 10;

    /** Beyond this mean, rounding would spoil the test that accepts a Poisson number. */
    private static final double LONGEST_LEAP = 1e9;

    /** The conditions of events that depend on time are looked at so often in a run, at least. */
    private static final int LOOKS = 500;

    /** Two times that differ by this share are one: 3 * 0.1 is not quite 0.3. */
    private static final double MOMENT = 1e-15;

    private final CompiledSystem system;
    private final SplittableRandom random;
    private final Progress progress;
    private final double[] state;
    private final int[] infected;
    private final int[] from;
    private final int[] to;
    private final double[] rates;
    private final boolean[] leaping;
    private final boolean[] read;
    private final @Nullable ModelEvents events;
    private final boolean timedEvents;
    private final @Nullable Evaluation<Interval> bounds;
    private final Pulses pulses;
    private final double[] intervals;
    private final long[] pulsed;
    private final double until;
    private double window;
    private double time;
    private long steps;
    private boolean leapt;

    /**
     * Starts at time 0. It will be advanced no farther than until, which may be infinite if nothing depends on time.
     */
    JumpProcess(Population population, double until, long seed, Progress progress) {
        system = population.system();
        random = new SplittableRandom(seed);
        this.progress = progress;
        this.until = until;
        window = until;
        state = population.start();
        infected = system.infected();
        rates = new double[system.flows().size()];
        from = IntStream.range(0, rates.length).map(system::from).toArray();
        to = IntStream.range(0, rates.length).map(system::to).toArray();
        leaping = new boolean[rates.length];
        read = system.flowRates().tape().used();
        bounds = read[system.timeInput()] ? new Evaluation<>(system.flowRates().tape(), Interval.arithmetic()) : null;
        events = system.model().getEvents().isEmpty() ? null : new ModelEvents(system);
        pulses = new Pulses(system);
        intervals = pulses.intervals();
        pulsed = new long[intervals.length];
        timedEvents = events != null && events.triggers().tape().uses(system.timeInput());
        fire();
    }

    /** The counts now, in an array that is used again. */
    double[] state() {
        return system.fillSums(state);
    }

    /** The inputs, which events may have changed. */
    double[] inputs() {
        return system.inputs();
    }

    double time() {
        return time;
    }

    long steps() {
        return steps;
    }

    boolean hasLeapt() {
        return leapt;
    }

    boolean isExtinct() {
        return Vectors.sum(state, infected) == 0;
    }

    /** Makes one jump or leap, or goes on to a limit if that comes first. */
    void step(double limit) {
        if (++steps % LOOKS == 0) {
            progress.check();
        }
        Population.rates(system, time, state, rates);
        double leap = chooseLeap();
        double end = Math.min(limit, time + Math.min(leap, timedEvents ? until / LOOKS : leap));
        for (int k = 0; k < pulsed.length; k++) {
            end = Math.min(end, nextPulse(k));
        }
        end = bounds == null ? end : bound(bounds, end);
        double total = 0;
        for (int f = 0; f < rates.length; f++) {
            total += leaping[f] ? 0 : rates[f];
        }
        double due = total > 0 ? time + random.nextExponential() / total : Double.POSITIVE_INFINITY;
        double next = firstTrigger(Math.min(due, end));
        int flow = next == due && total > 0 ? draw(total, next) : -1;
        if (leap < Double.POSITIVE_INFINITY) {
            leap(next - time);
        }
        if (flow >= 0) {
            move(state, flow, 1);
        }
        time = next;
        for (int k = 0; k < pulsed.length; k++) {
            if (nextPulse(k) <= time * (1 + MOMENT)) {
                pulses.maps().get(k).at(nextPulse(k), state()).evaluate().outputs(state);
                pulsed[k]++;
                round();
            }
        }
        fire();
    }

    private double nextPulse(int statement) {
        return (pulsed[statement] + 1) * intervals[statement];
    }

    /** Marks the flows that leap, and returns the longest step that they allow. */
    private double chooseLeap() {
        double total = 0;
        double exact = 0;
        int count = 0;
        for (int f = 0; f < rates.length; f++) {
            leaping[f] = isLarge(from[f]) && isLarge(to[f]) && rates[f] > 0;
            total += leaping[f] ? rates[f] : 0;
            exact += leaping[f] ? 0 : rates[f];
            count += leaping[f] ? 1 : 0;
        }
        // The next exact jump ends a leap too.
        double leap = total > WORTH * count * exact && Vectors.maxAbs(state) >= LARGE
                ? Math.min(LONGEST_LEAP / total, longestLeap())
                : 0;
        if (leap * total > WORTH * count) {
            return leap;
        }
        Arrays.fill(leaping, false);
        return Double.POSITIVE_INFINITY;
    }

    private double longestLeap() {
        double[] out = new double[state.length + 1];
        double[] in = new double[out.length];
        for (int f = 0; f < rates.length; f++) {
            out[from[f] + 1] += leaping[f] ? rates[f] : 0;
            in[to[f] + 1] += leaping[f] ? rates[f] : 0;
        }
        double leap = Double.POSITIVE_INFINITY;
        for (int i = 0; i < state.length; i++) {
            leap = read[i] && state[i] >= LARGE
                    ? Math.min(leap, LEAP * state[i] / Math.max(out[i + 1], in[i + 1]))
                    : leap;
        }
        return leap;
    }

    /** One that no rate reads only counts, and so may take any leap. */
    private boolean isLarge(int compartment) {
        return compartment < 0 || !read[compartment] || state[compartment] >= LARGE;
    }

    /**
     * Shortens the step until no rate changes much in it, and replaces the rates of exact jumps by upper bounds.
     * Returns its end.
     */
    private double bound(Evaluation<Interval> over, double latest) {
        for (double end = Math.min(latest, time + 2 * window); end > time; end = time + window) {
            Interval span = Interval.of(time, end);
            over.at(input -> input < state.length ? Interval.of(state[input]) : span, -1, system.flowRates());
            boolean tight = true;
            for (int f = 0; f < rates.length && tight; f++) {
                Interval rate = isIdle(f) ? Interval.ZERO : over.output(f);
                double expected = Math.max(0, rate.lower()) * span.width();
                tight = rate.width() * span.width() <= (leaping[f] ? LEAP : 1) * (1 + expected);
            }
            if (tight) {
                window = end == latest ? Math.max(window, span.width()) : span.width();
                for (int f = 0; f < rates.length; f++) {
                    rates[f] = leaping[f] || isIdle(f)
                            ? rates[f]
                            : Math.max(0, over.output(f).upper());
                }
                return end;
            }
            window = span.width() / 2;
            if (window < Math.ulp(time)) {
                break;
            }
        }
        throw AnalysisException.unfinished("A rate has no bound just after t = " + Numerals.format(time) + ".");
    }

    private boolean isIdle(int flow) {
        return from[flow] >= 0 && state[from[flow]] == 0;
    }

    /** The first time, up to the next, at which a comparison in an event changes while the counts stay. */
    private double firstTrigger(double next) {
        if (events == null || !timedEvents) {
            return next;
        }
        Evaluator triggers = events.triggers();
        long now = triggers.at(time, state).evaluate().piece();
        double high = next;
        double low = triggers.at(next, state).evaluate().piece() == now ? next : time;
        while (Math.nextUp(low) < high) {
            double middle = low + (high - low) / 2;
            if (triggers.at(middle, state).evaluate().piece() == now) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    /** The flow that jumps at a time, or -1 if thinning rejects it. */
    private int draw(double total, double when) {
        double left = random.nextDouble() * total;
        int flow = -1;
        for (int f = 0; f < rates.length && left >= 0; f++) {
            if (!leaping[f] && rates[f] > 0) {
                flow = f;
                left -= rates[f];
            }
        }
        return bounds == null
                        || random.nextDouble() * rates[flow]
                                < Population.rates(system, when, state, new double[rates.length])[flow]
                ? flow
                : -1;
    }

    private void leap(double step) {
        leapt = true;
        double[] middle = state.clone();
        for (int f = 0; f < rates.length; f++) {
            move(middle, f, leaping[f] ? rates[f] * step / 2 : 0);
        }
        Population.rates(system, time + step / 2, middle, rates);
        for (int f = 0; f < rates.length; f++) {
            move(state, f, leaping[f] ? poisson(rates[f] * step) : 0);
        }
        if (Vectors.maxAbs(state) >= Population.MOST) {
            throw AnalysisException.unfinished(
                    "A compartment has grown too large to count by t = " + Numerals.format(time) + ".");
        }
    }

    /** By transformed rejection (Hörmann 1993). The sampler of Commons Math takes a time in proportion to the mean. */
    private double poisson(double mean) {
        if (mean < COUNTED) {
            int count = 0;
            for (double left = mean - random.nextExponential(); left > 0; left -= random.nextExponential()) {
                count++;
            }
            return count;
        }
        double b = 0.931 + 2.53 * Math.sqrt(mean);
        double a = 0.02483 * b - 0.059;
        while (true) {
            double u = random.nextDouble() - 0.5;
            double edge = 0.5 - Math.abs(u);
            double count = Math.floor((2 * a / edge + b) * u + mean + 0.43);
            double height = random.nextDouble() * (1.1239 + 1.1328 / (b - 3.4)) / (a / (edge * edge) + b);
            if (count >= 0 && Math.log(height) <= count * Math.log(mean) - mean - Gamma.logGamma(count + 1)) {
                return count;
            }
        }
    }

    /** Moves so many, or as many as there are. */
    private void move(double[] counts, int flow, double number) {
        double moved = number;
        if (from[flow] >= 0) {
            moved = Math.min(number, counts[from[flow]]);
            counts[from[flow]] -= moved;
        }
        if (to[flow] >= 0) {
            counts[to[flow]] += moved;
        }
    }

    private void fire() {
        if (events == null) {
            return;
        }
        if (!events.fire(time, state(), system.inputs())) {
            throw AnalysisException.unfinished(
                    "Events set each other off without end at t = " + Numerals.format(time) + ".");
        }
        round();
    }

    /**
     * What an event or a pulse leaves of an individual is rounded by one draw for all compartments, which keeps each
     * mean and a whole total.
     */
    private void round() {
        double carried = Double.NaN;
        for (int i = 0; i < state.length; i++) {
            if (!(state[i] >= 0 && state[i] < Population.MOST)) {
                throw AnalysisException.unfinished("An event or a pulse gives "
                        + Numerals.setting(system.names().get(i), state[i]) + " at t = " + Numerals.format(time)
                        + ", which is no count.");
            }
            double whole = Math.floor(state[i]);
            if (state[i] > whole) {
                carried = (Double.isNaN(carried) ? random.nextDouble() : carried) + (state[i] - whole);
                state[i] = whole + Math.floor(carried);
                carried -= Math.floor(carried);
            }
        }
    }
}
