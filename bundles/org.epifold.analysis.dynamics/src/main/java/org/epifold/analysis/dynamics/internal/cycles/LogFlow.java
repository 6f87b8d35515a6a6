package org.epifold.analysis.dynamics.internal.cycles;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Range;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.State;
import org.epifold.analysis.dynamics.CyclesResult.Cycle;
import org.epifold.analysis.eradication.Stability;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.analysis.threshold.steady.AutonomousSystem;
import org.epifold.model.Parameter;
import org.epifold.numerics.Integrator;
import org.epifold.numerics.Roots;
import org.epifold.numerics.Vectors;
import org.epifold.numerics.linear.LinearForm;
import org.jspecify.annotations.Nullable;

/**
 * The flow of a model in the logarithms of its occupied compartments, for one thread. The integrator's error is
 * relative to each compartment, so a trough of 1e-20 has as many digits as a peak.
 */
final class LogFlow {
    private static final double ACCURACY = 1e-11;

    /** A piece of a cycle that takes more steps than this comes from a wild guess. */
    private static final int MOST_STEPS = 20_000;

    /** A step is searched for extremes in so many parts, and each is located to this share of the step. */
    private static final int PARTS = 3;

    private static final double LOCATED = 1e-7;

    private final AutonomousSystem work;
    private final CompiledSystem system;
    private final int input;
    private final int[] support;
    private final int[] absent;
    private final int[] varied;
    private final List<LinearForm> totals;
    private @Nullable Integrator variational;

    /**
     * A piece of an orbit, in logarithms.
     *
     * @param byStart the derivatives of the end, a row for each compartment
     * @param invasion the same for the empty compartments, in plain numbers
     */
    record Passage(double[] end, double[][] byStart, double[] byControl, double[][] invasion) {}

    /** For the orbits that have the same compartments empty as this state. */
    LogFlow(Scenario scenario, double[] state, Progress progress) {
        Parameter control = scenario.control().orElseThrow();
        work = new AutonomousSystem(scenario, progress, control);
        system = work.system();
        input = system.input(control);
        support = Arrays.stream(work.network().dynamic())
                .filter(i -> state[i] > 0)
                .toArray();
        absent = Arrays.stream(system.infected()).filter(i -> state[i] == 0).toArray();
        varied = Stream.of(support, absent, new int[] {input})
                .flatMapToInt(Arrays::stream)
                .toArray();
        totals = work.conservedTotals(support);
        system.rates().keepPlainPrecision();
    }

    /** Gives the control the value that the other methods use. */
    void control(double value) {
        work.progress().check();
        work.set(input, value);
        variational = null;
    }

    double[] logarithms(double[] state) {
        return Arrays.stream(support).mapToDouble(i -> Math.log(state[i])).toArray();
    }

    double[] state(double[] u) {
        return Vectors.scatter(Arrays.stream(u).map(Math::exp).toArray(), support, new double[system.size()]);
    }

    private double[] rates(double[] state) {
        return system.rates().at(0, state).evaluate().outputs();
    }

    double[] velocity(double[] u) {
        double[] state = state(u);
        double[] rates = rates(state);
        return Arrays.stream(support).mapToDouble(i -> rates[i] / state[i]).toArray();
    }

    /** The derivative of the velocity along a direction, at an equilibrium. */
    double[] along(double[] u, double[] direction) {
        double[] state = state(u);
        double[] change = Vectors.scatter(direction, support, new double[state.length]);
        Arrays.setAll(change, i -> change[i] * state[i]);
        double[] slope = system.rates().at(0, state).linearise().along(change, new double[state.length]);
        return Arrays.stream(support).mapToDouble(i -> slope[i] / state[i]).toArray();
    }

    /**
     * How far a conserved total is above that of the start values.
     *
     * @param gradient by the logarithms
     */
    record Excess(double value, double[] gradient, double byControl) {}

    List<Excess> excesses(double[] u) {
        double[] state = state(u);
        return totals.stream()
                .map(total -> {
                    double[] gradient = Vectors.scatter(total.weights(), total.members(), new double[state.length]);
                    return new Excess(
                            total.apply(state) - total.apply(work.startValues()),
                            Arrays.stream(support)
                                    .mapToDouble(i -> gradient[i] * state[i])
                                    .toArray(),
                            -total.apply(work.startSlopes(input)));
                })
                .toList();
    }

    /** Null if the integration fails, or empties a compartment. */
    @Nullable
    Passage pass(double[] u, double duration) {
        if (variational == null) {
            variational = system.integrator(ACCURACY, varied).forShooting().withMostSteps(MOST_STEPS);
        }
        int size = system.size();
        int n = support.length;
        double[] x = Arrays.copyOf(state(u), size * (1 + varied.length));
        for (int k = 0; k < varied.length - 1; k++) {
            x[size * (k + 1) + varied[k]] = k < n ? x[varied[k]] : 1;
        }
        if (variational.run(x, duration, (end, at) -> true).end() != Integrator.Outcome.End.REACHED) {
            return null;
        }
        Passage passage =
                new Passage(logarithms(x), new double[n][n], new double[n], new double[absent.length][absent.length]);
        for (int i = 0; i < n; i++) {
            int row = support[i];
            Arrays.setAll(passage.byStart[i], k -> x[size * (k + 1) + row] / x[row]);
            passage.byControl[i] = x[size * varied.length + row] / x[row];
        }
        for (int i = 0; i < absent.length; i++) {
            int row = absent[i];
            Arrays.setAll(passage.invasion[i], k -> x[size * (n + k + 1) + row]);
        }
        return Vectors.isFinite(passage.end) ? passage : null;
    }

    /** Each compartment, and then the total of the infected. This is linear, so it serves for the rates too. */
    private double[] shown(double[] state) {
        double[] shown = Arrays.copyOf(system.fillSums(state.clone()), state.length + 1);
        shown[state.length] = Vectors.sum(shown, system.infected());
        return shown;
    }

    /** The cycle through these nodes, with its extremes located where a rate changes sign. */
    Cycle cycle(double[][] nodes, double[] durations, Stability stability) {
        int size = system.size();
        double[] min = shown(state(nodes[0]));
        double[] max = min.clone();
        Integrator integrator = system.integrator(ACCURACY);
        for (int j = 0; j < nodes.length; j++) {
            double[] reached = {0};
            integrator.run(state(nodes[j]), durations[j], (end, at) -> {
                double part = (end - reached[0]) / PARTS;
                DoubleFunction<double[]> slopes = time -> shown(rates(at.apply(time)));
                double[] before = slopes.apply(reached[0]);
                for (int k = 1; k <= PARTS; k++) {
                    double to = Math.min(end, reached[0] + k * part);
                    double[] after = slopes.apply(to);
                    double[] there = shown(at.apply(to));
                    for (int i = 0; i <= size; i++) {
                        int which = i;
                        double turn = before[i] * Math.signum(after[i]) < 0
                                ? Roots.between(time -> slopes.apply(time)[which], to - part, to, LOCATED * part)
                                : Double.NaN;
                        double extreme = Double.isNaN(turn) ? there[i] : shown(at.apply(turn))[i];
                        min[i] = Math.min(min[i], extreme);
                        max[i] = Math.max(max[i], extreme);
                    }
                    before = after;
                }
                reached[0] = end;
                return true;
            });
        }
        return new Cycle(
                work.get(input),
                Arrays.stream(durations).sum(),
                stability,
                named(min),
                named(max),
                new Range(min[size], max[size]));
    }

    private State named(double[] values) {
        double[] kept = new double[system.size()];
        Arrays.setAll(kept, i -> work.network().accumulates(i) && !isSum(i) ? Double.NaN : values[i]);
        return new State(system.names(), kept);
    }

    private boolean isSum(int compartment) {
        return system.sums().stream().anyMatch(sum -> sum.pivot() == compartment);
    }
}
