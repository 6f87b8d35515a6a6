package org.epifold.analysis.assumptions.internal;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.analysis.threshold.steady.FlowNetwork;
import org.epifold.analysis.threshold.steady.Total;
import org.epifold.analysis.threshold.steady.Totals;
import org.epifold.numerics.Vectors;
import org.epifold.numerics.tape.Evaluator;
import org.jspecify.annotations.Nullable;

/**
 * States at which a fault may show, and the rates there. Each population keeps the size that the model gives it, so
 * that a rate written for that size, such as {@code beta * (N - I) * I}, is not blamed for states that never occur.
 */
final class Witnesses {
    /** The weight of the infected, or of the others, in the states where they are nearly absent. */
    private static final double RARE = 1e-6;

    /** The number of different spreads of a population over its compartments. */
    static final int SPREADS = 8;

    /** A rate below this share of the others that touch its compartments is rounding error. */
    private static final double ROUNDING = 1e-13;

    private static final double[] TIMES = {0, 0.37, 1.9, 7.3, 23.1, 61.7, 203.3, 1009.7};

    private final CompiledSystem system;
    private final Evaluator flows;
    private final List<int[]> populations;
    private final List<Total> totals;
    private final double[] start;
    private final double[] size;

    /** The gross of each compartment's flows when all are occupied: the scale of rounding where all rates vanish. */
    private double[] usual;

    /** The rate of each flow at a state, and for each compartment the net of its flows and their size. */
    record Rates(CompiledSystem system, double[] state, double[] rate, double[] net, double[] gross) {
        /** 1 or -1 if the rate of a flow is surely not 0, and otherwise 0. */
        int sign(int flow) {
            double through = 0;
            for (int end : new int[] {system.from(flow), system.to(flow)}) {
                through = end < 0 ? through : Math.max(through, gross[end]);
            }
            return Math.abs(rate[flow]) > ROUNDING * through ? (int) Math.signum(rate[flow]) : 0;
        }

        boolean falls(int compartment) {
            return net[compartment] < -ROUNDING * gross[compartment];
        }
    }

    /** The disease-free state, where it is known, limits the sizes: logistic births turn negative above it. */
    Witnesses(Scenario scenario, double @Nullable [] diseaseFree) {
        system = CompiledSystem.of(scenario);
        flows = system.flowRates();
        totals = Totals.of(scenario);
        populations = FlowNetwork.of(system).populations();
        start = scenario.start().toArray();
        size = new double[start.length];
        for (int[] population : populations) {
            double first = Vectors.sum(start, population);
            double settled = diseaseFree == null ? 0 : Vectors.sum(diseaseFree, population);
            double total = first > 0 && settled > 0 ? Math.min(first, settled) : Math.max(first, settled);
            for (int i : population) {
                size[i] = total > 0 ? total : 1;
            }
        }
        usual = new double[start.length];
        usual = spread(0, i -> true).gross();
    }

    Rates atStart() {
        return evaluate(start, 0);
    }

    /** One of {@link #SPREADS} states in which only these compartments are occupied; the first is even. */
    Rates spread(int number, IntPredicate occupied) {
        SplittableRandom random = new SplittableRandom(number);
        double[] state = new double[start.length];
        for (int i = 0; i < state.length; i++) {
            double weight = Math.pow(10, -number * random.nextDouble());
            // Two spreads hold next to nothing but the infected, or but the others.
            weight *= (number == 1 || number == 2) && system.isInfected(i) == (number == 2) ? RARE : 1;
            state[i] = occupied.test(i) ? weight : 0;
        }
        for (int[] population : populations) {
            double total = Vectors.sum(state, population);
            for (int i : population) {
                state[i] *= total > 0 ? size[i] / total : 0;
            }
        }
        return at(state, TIMES[number]);
    }

    /** For each empty compartment a positive amount, of the order of its population's size. */
    double[] direction(double[] state, int number) {
        SplittableRandom random = new SplittableRandom(number);
        double[] direction = new double[state.length];
        for (int[] population : populations) {
            for (int i : population) {
                double weight = Math.pow(10, -Math.min(number, 2) * random.nextDouble());
                direction[i] = state[i] == 0 ? size[i] * weight / population.length : 0;
            }
        }
        return direction;
    }

    /** A state times a factor, plus a step along a direction. */
    static double[] moved(double[] state, double factor, double[] direction, double step) {
        double[] moved = new double[state.length];
        Arrays.setAll(moved, i -> factor * state[i] + step * direction[i]);
        return moved;
    }

    /** The rates at a state, in which the totals are first made to agree with their parts. */
    Rates at(double[] state, double time) {
        totals.forEach(total -> total.impose(state));
        return evaluate(state, time);
    }

    private Rates evaluate(double[] state, double time) {
        flows.setVariables(state);
        flows.setTime(time);
        double[] rate = flows.evaluate().outputs();
        double[] net = new double[state.length];
        double[] gross = usual.clone();
        for (int f = 0; f < rate.length; f++) {
            for (int sign = -1; sign <= 1; sign += 2) {
                int end = sign < 0 ? system.from(f) : system.to(f);
                if (end >= 0) {
                    net[end] += sign * rate[f];
                    gross[end] += Double.isFinite(rate[f]) ? Math.abs(rate[f]) : 0;
                }
            }
        }
        return new Rates(system, state, rate, net, gross);
    }
}
