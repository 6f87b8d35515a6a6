package org.epifold.analysis.periodic.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.analysis.system.Pulses;
import org.epifold.model.Parameter;
import org.epifold.numerics.Integrator.Observer;
import org.epifold.numerics.Integrator.Outcome;
import org.epifold.numerics.Vectors;
import org.epifold.numerics.ode.Integration;
import org.epifold.numerics.tape.Tape;
import org.jspecify.annotations.Nullable;

/**
 * The state one period later, as a function of that at time 0, at values that can be changed. A pulse at the end of the
 * period belongs to it. For one thread.
 */
final class PeriodMap {
    /** The relative error allowed in one step. */
    private static final double ACCURACY = 1e-11;

    /** The steps in one period of the rates: at least the first number, or the second if that gives another answer. */
    private static final int FEWEST_STEPS = 8;

    private static final int CAREFUL_STEPS = 500;
    private static final double SAME_ANSWER = 1e-8;

    /** A run of more steps than this has met values that no solution of interest has. */
    private static final int MOST_STEPS = 50_000;

    private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(6);

    private final CompiledSystem system;
    private final @Nullable Parameter control;
    private final Progress progress;
    private final Pulses pulses;
    private final Period period;
    private final Map<List<Integer>, Tape> variational = new HashMap<>();
    private int steps = CAREFUL_STEPS;

    /** Is shown the nodes of a quadrature rule over one period, whose weights sum to 1. */
    @FunctionalInterface
    interface Node {
        void accept(double time, double weight, double[] state);
    }

    PeriodMap(Scenario scenario, Progress progress) {
        this.progress = progress;
        system = CompiledSystem.of(scenario);
        control = scenario.control().orElse(null);
        pulses = new Pulses(system);
        period = new Period(system, pulses);
        // Long steps could pass over a brief season unseen.
        double[] state = Unknowns.spread(Unknowns.typical(system, system.start()), new SplittableRandom(1));
        double[] careful = apply(state);
        steps = FEWEST_STEPS;
        double[] quick = apply(state);
        if (careful == null
                || quick == null
                || IntStream.range(0, state.length)
                        .anyMatch(i -> Math.abs(quick[i] - careful[i]) > SAME_ANSWER * Math.abs(careful[i]))) {
            steps = CAREFUL_STEPS;
        }
    }

    CompiledSystem system() {
        return system;
    }

    Pulses pulses() {
        return pulses;
    }

    Period period() {
        return period;
    }

    /** Sets the control and a factor on all infections. Without a control, its value is one more such factor. */
    void set(double value, double transmission) {
        if (control != null) {
            system.set(control, value);
        }
        system.set(system.transmissionInput(), control == null ? value * transmission : transmission);
    }

    /** Null where it is not defined. */
    double @Nullable [] apply(double[] state) {
        return run(system.rates().tape(), state.clone(), 0, 1, (end, solution) -> true);
    }

    /** With the columns of the monodromy matrix for some compartments, and 0 in the others; null where not defined. */
    @Nullable
    Linearised linearise(double[] state, int[] by) {
        int n = state.length;
        double[] wide = Arrays.copyOf(state, n * (by.length + 1));
        for (int k = 0; k < by.length; k++) {
            wide[n * (k + 1) + by[k]] = 1;
        }
        Tape tape = variational.computeIfAbsent(
                Arrays.stream(by).boxed().toList(), key -> system.rates().tape().variational(by));
        if (run(tape, wide, by.length, 1, (end, solution) -> true) == null) {
            return null;
        }
        double[][] monodromy = new double[n][n];
        for (int i = 0; i < n; i++) {
            for (int k = 0; k < by.length; k++) {
                monodromy[i][by[k]] = wide[n * (k + 1) + i];
            }
        }
        return new Linearised(Arrays.copyOf(wide, n), monodromy);
    }

    /** Gauss's rule on each step of the solution from a state, so that no node straddles a jump. False if it fails. */
    boolean average(double[] state, Node node) {
        double length = period.value();
        double[] start = {0};
        Observer rule = (end, solution) -> {
            double half = (end - start[0]) / 2;
            for (int k = 0; k < GAUSS.getNumberOfPoints(); k++) {
                double time = start[0] + half * (1 + GAUSS.getPoint(k));
                node.accept(time, half * GAUSS.getWeight(k) / length, solution.apply(time));
            }
            start[0] = end;
            return true;
        };
        return run(system.rates().tape(), state.clone(), 0, 1, rule) != null;
    }

    /**
     * Integrates a tape whose variables are the compartments, so many tangents, and perhaps more.
     *
     * @param transmission multiplies the factor on all infections
     * @return the array of the state, which is overwritten; null if the end of the period was not reached
     */
    double @Nullable [] run(Tape tape, double[] state, int tangents, double transmission, Observer observer) {
        progress.check();
        double length = period.value();
        if (Double.isNaN(length)) {
            return null;
        }
        double[] own = system.inputs();
        own[system.transmissionInput()] *= transmission;
        double[] inputs = new double[tape.inputs()];
        System.arraycopy(own, system.size(), inputs, state.length, own.length - system.size());
        Integration integration = new Integration(tape, inputs, ACCURACY, 1)
                .withLongestStep(period.shortest() / steps)
                .withMostSteps(MOST_STEPS);
        Outcome outcome = pulses.run(integration, state, tangents, length, observer);
        return outcome.end() == Outcome.End.REACHED && Vectors.isFinite(state) ? state : null;
    }
}
