package org.epifold.analysis.dynamics.internal.numbers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.model.Definition;
import org.epifold.model.Expression;
import org.epifold.model.Operation;
import org.epifold.model.Reference;
import org.epifold.numerics.Vectors;
import org.epifold.numerics.tape.Evaluator;
import org.epifold.numerics.tape.Tape;

/** The values of the rates and of all their subexpressions at a state, and at that state without its infected. */
final class RateTerms {
    /** An empty compartment is given this share of the largest, so that a rate per head is its limit. */
    private static final double TRACE = 1e-100;

    /** Below this share of that trace a compartment counts as empty, since products of it would underflow. */
    private static final double EMPTY = 1e-140;

    /** A difference below this share of its terms has lost half its digits. */
    private static final double RESOLVED = 1e-8;

    private final CompiledSystem system;
    private final Map<Expression, Integer> index = new IdentityHashMap<>();
    private final Evaluator present;
    private final Evaluator uninfected;
    private final boolean[] mentionsInfected;
    private final boolean[] vanishes;
    private final boolean[] active;
    private final double[] state;
    private final double[] slopes;

    RateTerms(Scenario scenario) {
        system = CompiledSystem.of(scenario);
        List<Expression> terms = new ArrayList<>();
        system.flows().forEach(flow -> terms.add(flow.getRate()));
        Set<Definition> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        for (int k = 0; k < terms.size(); k++) {
            index.put(terms.get(k), k);
            if (terms.get(k) instanceof Operation operation) {
                terms.addAll(operation.getOperands());
            } else if (terms.get(k) instanceof Reference reference
                    && reference.getSymbol() instanceof Definition let
                    && seen.add(let)) {
                terms.add(let.getValue());
            }
        }
        Tape tape = system.tape(terms);
        present = system.evaluator(tape);
        uninfected = system.evaluator(tape);
        state = new double[system.size()];
        slopes = new double[terms.size()];
        boolean[] infected = new boolean[state.length];
        Arrays.stream(system.infected()).forEach(i -> infected[i] = true);
        mentionsInfected = tape.dependence(infected);
        vanishes = mentionsInfected.clone();
        active = new boolean[system.flows().size()];
        probe(scenario);
    }

    /** Looks at unrelated states for the flows that are ever at work, and the terms that need infected. */
    private void probe(Scenario scenario) {
        boolean[] time = new boolean[system.timeInput() + 1];
        time[system.timeInput()] = true;
        boolean[] timed = present.tape().dependence(time);
        double largest = Vectors.maxAbs(scenario.start().toArray());
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < (present.switches() > 0 ? 12 : 1); round++) {
            double spread = round / 2.0;
            double[] generic = random.doubles(state.length)
                    .map(u -> (largest > 0 ? largest : 1) * (0.1 + u) * Math.pow(10, -spread * u))
                    .toArray();
            moveTo(generic, 0);
            for (int k = 0; k < vanishes.length; k++) {
                vanishes[k] &= uninfected.output(k) == 0;
            }
            for (int f = 0; f < active.length; f++) {
                active[f] |= present.output(f) != 0
                        || timed[f]
                        || !system.model().getEvents().isEmpty()
                        || !system.model().getPulses().isEmpty();
            }
        }
    }

    void setParameters(double[] inputs) {
        present.setParameters(inputs);
        uninfected.setParameters(inputs);
    }

    void moveTo(double[] values, double time) {
        double largest = Vectors.maxAbs(values);
        double trace = TRACE * (largest > 0 ? largest : 1);
        double[] without = new double[state.length];
        double[] infected = new double[state.length];
        for (int i = 0; i < state.length; i++) {
            state[i] = values[i] > EMPTY * trace ? values[i] : trace;
            (system.isInfected(i) ? infected : without)[i] = state[i];
        }
        present.at(time, state).linearise();
        present.along(infected, slopes);
        uninfected.at(time, without).evaluate();
    }

    /** Whether a flow is not switched off by a parameter at 0. */
    boolean isActive(int flow) {
        return active[flow];
    }

    double perHead(int flow) {
        return present.output(flow) / state[system.from(flow)];
    }

    boolean mentionsInfected(Expression term) {
        return mentionsInfected[place(term)];
    }

    /** Whether it is 0 for want of infected. */
    boolean vanishes(Expression term) {
        return vanishes[place(term)];
    }

    DoubleSupplier value(Expression term) {
        int k = place(term);
        return () -> present.output(k);
    }

    /** What the infected add to a function, over what they add to its arguments; the slope where that is tiny. */
    DoubleSupplier secant(Expression function, List<Expression> arguments) {
        int k = place(function);
        int[] inner = arguments.stream().mapToInt(this::place).toArray();
        return () -> {
            double rise = present.output(k) - uninfected.output(k);
            boolean resolved = Math.abs(rise) > RESOLVED * Math.abs(present.output(k));
            double run = 0;
            for (int j : inner) {
                run += resolved ? present.output(j) - uninfected.output(j) : slopes[j];
            }
            return run == 0 ? 0 : (resolved ? rise : slopes[k]) / run;
        };
    }

    private int place(Expression term) {
        return Objects.requireNonNull(index.get(term));
    }
}
