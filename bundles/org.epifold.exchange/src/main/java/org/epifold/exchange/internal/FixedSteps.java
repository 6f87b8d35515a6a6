package org.epifold.exchange.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.analysis.system.ModelEvents;
import org.epifold.model.Event;
import org.epifold.numerics.linear.SparseMatrix;
import org.epifold.numerics.tape.Evaluator;
import org.epifold.numerics.tape.Jacobian;

/**
 * The number of equal Runge-Kutta steps that a model needs, estimated along Epifold's own solution.
 *
 * <p>If a rate changes by D within a time d, a step h errs by about h D / 3, or by h² D / 30 d if that is less.
 * The errors at jumps add up at worst, and mostly as the root of the sum of their squares.
 */
final class FixedSteps {
    static final double MOST = 1e7;

    private static final double FEWEST = 1e5;
    /** Steps times operations, which XPPAUT does in about ten seconds. */
    private static final double WORK = 3e8;
    /** As a share of each compartment's peak. */
    private static final double WANTED_ERROR = 1e-4;

    private static final double WORST_ERROR = 3e-3;
    /** The trial run only has to be well within the error that is wanted. */
    private static final double TRIAL_ACCURACY = 1e-8;
    /** Below this share of its peak, a compartment's own fast rate does not bound the step. */
    private static final double RUN_OUT = 1e-9;
    /** Below this an infection is lost in the absolute tolerance that CVODE gets. */
    private static final double DEEP_TROUGH = 1e-12;
    /** A condition that holds for less than this share of the run only touches its bound. */
    private static final double INSTANT = 1e-12;

    private static final double[] SAMPLES = {1e-6, 0.5, 1 - 1e-6};
    private static final int LONGEST_TRIAL = 200_000;

    private final double until;
    private final int[] infected;
    private final int cost;
    private final double[] peaks;
    private final boolean[] holds;
    private final double[] since;
    private final double[] troughs;
    private boolean rebounds;
    private final int[] trialSteps;
    private double[] lastRates = {};
    private double lastTime;
    private double wanted;
    private double needed;
    private double jumps;
    private double squaredJumps;

    FixedSteps(Scenario scenario, Span span, Progress progress) {
        until = span.until();
        trialSteps = new int[span.points()];
        CompiledSystem system = CompiledSystem.of(scenario);
        infected = system.infected();
        cost = system.rates().tape().cost();
        peaks = new double[system.size()];
        troughs = system.start();
        holds = new boolean[scenario.model().getEvents().size()];
        since = new double[holds.length];
        Arrays.fill(since, Double.NEGATIVE_INFINITY);
        sample(system, progress, (time, state) -> Arrays.setAll(peaks, i -> Math.max(peaks[i], Math.abs(state[i]))));
        // Events have changed the parameters of the first.
        CompiledSystem again = CompiledSystem.of(scenario);
        Evaluator rates = again.rates();
        Evaluator conditions = again.values(
                scenario.model().getEvents().stream().map(Event::getCondition).toList());
        sample(again, progress, (time, state) -> {
            seeRates(time, rates.at(time, state).linearise().outputs());
            seeStiffness(time - lastTime, state, rates.jacobian());
            seeConditions(time, conditions.at(time, state).evaluate());
            seeTroughs(state);
            lastTime = time;
        });
        wanted = Math.max(wanted, until * jumps / 3 / WANTED_ERROR);
        needed = Math.max(needed, until * Math.sqrt(squaredJumps) / 3 / WORST_ERROR);
    }

    /** For the wanted error, as far as {@link #MOST} and the cost of a step allow. */
    double count() {
        return Math.min(MOST, Math.max(Math.max(FEWEST, needed), Math.min(wanted, WORK / cost)));
    }

    /** Whether {@link #MOST} steps are stable, see every event and keep below the worst error. */
    boolean suffice() {
        return needed <= MOST;
    }

    /** Whether an infected compartment rises from a level that a solver with an absolute tolerance takes for 0. */
    boolean rebounds() {
        return rebounds;
    }

    /** The most steps that Epifold's own method took between two rows. */
    int busiestRow() {
        return Arrays.stream(trialSteps).max().orElseThrow();
    }

    private interface Visitor {
        void see(double time, double[] state);
    }

    private void sample(CompiledSystem system, Progress progress, Visitor visitor) {
        double[] from = {0};
        Arrays.fill(trialSteps, 0);
        system.integrator(TRIAL_ACCURACY)
                .with(new ModelEvents(system))
                .withMostSteps(LONGEST_TRIAL)
                .run(system.start(), until, (end, solution) -> {
                    progress.check();
                    for (double share : SAMPLES) {
                        double time = from[0] + share * (end - from[0]);
                        visitor.see(time, solution.apply(time));
                    }
                    from[0] = end;
                    trialSteps[(int) (end / until * (trialSteps.length - 1))]++;
                    return true;
                });
    }

    private void seeRates(double time, double[] now) {
        double change = IntStream.range(0, lastRates.length)
                .mapToDouble(i -> Math.abs(now[i] - lastRates[i]) / peaks[i])
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        double duration = time - lastTime;
        if (duration < until / MOST) {
            jumps += change;
            squaredJumps += change * change;
        } else {
            wanted = Math.max(wanted, until * Math.sqrt(change / (30 * duration * WANTED_ERROR)));
        }
        lastRates = now;
    }

    /**
     * In a system of flows, no eigenvalue is above twice the fastest rate of leaving, and Runge-Kutta bears 2.78 / h.
     * A rate counts only if it lasts, unlike that of a compartment that runs out under a root.
     */
    private void seeStiffness(double duration, double[] state, Jacobian jacobian) {
        jacobian.update();
        SparseMatrix matrix = jacobian.matrix();
        for (int row = 0; row < peaks.length; row++) {
            for (int entry = matrix.start(row); entry < matrix.start(row + 1); entry++) {
                double rate = Math.abs(matrix.values()[entry]);
                boolean runsOut = state[row] != 0 && Math.abs(state[row]) < RUN_OUT * peaks[row];
                if (matrix.column(entry) == row && !runsOut && Double.isFinite(rate) && rate * duration > 1) {
                    needed = Math.max(needed, until * rate);
                }
            }
        }
    }

    private void seeTroughs(double[] state) {
        for (int i : infected) {
            troughs[i] = lastRates[i] < 0 ? state[i] : troughs[i];
            rebounds |= troughs[i] > 0 && troughs[i] < DEEP_TROUGH && state[i] > 1e3 * troughs[i];
        }
    }

    /** An event is seen only if its condition stays as it is for a few steps. */
    private void seeConditions(double time, Evaluator conditions) {
        for (int k = 0; k < holds.length; k++) {
            if (holds[k] != (conditions.output(k) != 0)) {
                holds[k] = !holds[k];
                double lasted = time - since[k];
                needed = Math.max(needed, lasted > INSTANT * until ? 3 * until / lasted : 0);
                since[k] = time;
            }
        }
    }
}
