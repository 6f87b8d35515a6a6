package org.epifold.analysis.periodic.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.numerics.Vectors;
import org.epifold.numerics.linear.Lu;
import org.epifold.numerics.linear.PerronRoot;
import org.epifold.numerics.tape.Evaluator;

/** The model whose rates are the means over one period of those of a periodic one. */
final class AveragedRates {
    private final CompiledSystem system;
    private final List<double[]> nodes = new ArrayList<>();
    private final double[] mean;

    private AveragedRates(PeriodMap map, double[] free) {
        system = map.system();
        mean = new double[free.length];
        // Steps that resolve a solution with infected resolve the seasons of every rate.
        map.average(
                Unknowns.spread(Unknowns.typical(system, free), new SplittableRandom(1)),
                (time, weight, state) -> nodes.add(new double[] {time, weight}));
        map.average(free, (time, weight, state) -> Arrays.setAll(mean, i -> mean[i] + weight * state[i]));
    }

    /** Its R0, at its own disease-free equilibrium. NaN for a model with pulses, which have no rate. */
    static double r0(PeriodMap map, DiseaseFreeSolution solution, double[] free) {
        if (!map.pulses().maps().isEmpty()) {
            return Double.NaN;
        }
        AveragedRates averaged = new AveragedRates(map, free);
        double[] rest = solution.solve(state -> averaged.of(map.system().rates(), state), averaged.mean);
        return rest == null ? Double.NaN : averaged.r0(rest);
    }

    private double r0(double[] rest) {
        int[] infected = system.infected();
        Arrays.stream(infected).forEach(i -> rest[i] = Invasion.NUDGE);
        double[][] split = of(system.splitRates(), rest).jacobian();
        double[][] transitions = Arrays.stream(infected)
                .mapToObj(i -> Vectors.gather(split[rest.length + i], infected))
                .toArray(double[][]::new);
        Lu lu = Lu.of(transitions);
        boolean regular = lu.factor();
        double[][] generation = new double[infected.length][];
        for (int k = 0; k < infected.length; k++) {
            double[] row = Vectors.gather(split[infected[k]], infected);
            lu.solveTransposed(row);
            generation[k] = Arrays.stream(row).map(Math::abs).toArray();
        }
        double radius = regular ? PerronRoot.of(generation).radius() : Double.NaN;
        return radius < Invasion.LEAST ? 0 : radius;
    }

    private Linearised of(Evaluator function, double[] state) {
        int outputs = function.tape().outputs();
        Linearised sum = new Linearised(new double[outputs], new double[outputs][state.length]);
        for (double[] node : nodes) {
            double[][] jacobian = function.at(node[0], state).linearise().jacobianMatrix();
            for (int i = 0; i < outputs; i++) {
                sum.value()[i] += node[1] * function.output(i);
                for (int j = 0; j < state.length; j++) {
                    sum.jacobian()[i][j] += node[1] * jacobian[i][j];
                }
            }
        }
        return sum;
    }
}
