package org.epifold.analysis.periodic.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.analysis.threshold.steady.FlowNetwork;
import org.epifold.model.Compartment;
import org.epifold.numerics.Spectrum;
import org.epifold.numerics.Vectors;
import org.epifold.numerics.linear.Lu;
import org.epifold.numerics.solve.Equations;
import org.epifold.numerics.solve.Newton;
import org.jspecify.annotations.Nullable;

/** The periodic solution without infection that the start values lead to, at one value of the control. */
final class DiseaseFreeSolution {
    /** Newton's method is tried after ever more periods of simulation, up to so many. */
    private static final int MOST_PERIODS = 256;

    private static final int MOST_ITERATIONS = 20;

    /** A compartment is measured against itself plus this share of its population. */
    static final double FLOOR = 1e-4;

    /** Below this share of its population a compartment is empty. */
    private static final double EMPTY = 1e-14;

    private final PeriodMap map;
    private final CompiledSystem system;
    private final Unknowns unknowns;
    private final double[] start;

    /** Sets the map to that value. */
    DiseaseFreeSolution(PeriodMap map, double value) {
        this.map = map;
        system = map.system();
        unknowns = new Unknowns(
                map,
                Arrays.stream(Unknowns.dynamic(map))
                        .filter(i -> !system.isInfected(i))
                        .toArray(),
                value);
        start = unknowns.whole(Vectors.gather(uninfectedStart(), unknowns.places()));
    }

    /** The first cases go back to the largest compartment that their population's infections come from. */
    private double[] uninfectedStart() {
        double[] state = system.start();
        for (int[] population : FlowNetwork.of(system).populations()) {
            double cases = Arrays.stream(population)
                    .filter(system::isInfected)
                    .mapToDouble(i -> state[i])
                    .sum();
            IntStream.range(0, system.flows().size())
                    .filter(f -> system.flows().get(f).isInfection())
                    .mapToObj(system::from)
                    .filter(from -> Arrays.stream(population).anyMatch(i -> i == from) && !system.isInfected(from))
                    .max(Comparator.comparingDouble(from -> state[from]))
                    .ifPresent(from -> state[from] += cases);
        }
        double[] named = system.values(system.compartments().stream()
                        .map(Compartment::getDiseaseFree)
                        .toList())
                .evaluate()
                .outputs();
        Arrays.setAll(state, i -> system.compartments().get(i).getDiseaseFree() == null ? state[i] : named[i]);
        return state;
    }

    /** The number of totals that are conserved without infection. */
    int totals() {
        return unknowns.totals();
    }

    /** At time 0; null if none that attracts is found. */
    double @Nullable [] state() {
        double[] state = start;
        for (int periods = 1; periods <= MOST_PERIODS && unknowns.places().length > 0; periods *= 4) {
            for (int k = 0; k < periods; k++) {
                state = map.apply(state);
                if (state == null) {
                    return null;
                }
            }
            double[] fixed = solve(this::change, state);
            Linearised there = fixed == null ? null : map.linearise(fixed, unknowns.places());
            Spectrum exponents = there == null
                    ? null
                    : unknowns.exponents(
                            there.jacobian(), Vectors.gather(Unknowns.typical(system, state), unknowns.places()));
            if (exponents != null && exponents.unstable() == 0) {
                return fixed;
            }
        }
        return unknowns.places().length > 0 ? null : start;
    }

    private @Nullable Linearised change(double[] state) {
        Linearised image = map.linearise(state, unknowns.places());
        for (int i = 0; image != null && i < state.length; i++) {
            image.value()[i] -= state[i];
            image.jacobian()[i][i] -= 1;
        }
        return image;
    }

    /** The state without infection at which a change is 0, by Newton's method; null if that fails. */
    double @Nullable [] solve(Function<double[], @Nullable Linearised> change, double[] guess) {
        int[] places = unknowns.places();
        double[] sizes = new double[guess.length];
        Arrays.setAll(sizes, i -> Math.max(start[i], guess[i]));
        double[] typical = Vectors.gather(Unknowns.typical(system, sizes), places);
        double[][] jacobian = new double[places.length][places.length];
        Lu lu = Lu.of(jacobian);
        Equations equations = new Equations() {
            @Override
            public boolean linearise(double[] x, double[] residual) {
                double[] state = unknowns.whole(x);
                Linearised there = change.apply(state);
                for (int k = 0; there != null && k < places.length; k++) {
                    residual[k] = there.value()[places[k]];
                    System.arraycopy(
                            Vectors.gather(there.jacobian()[places[k]], places), 0, jacobian[k], 0, places.length);
                }
                unknowns.conserve(state, start, residual, jacobian);
                return there != null;
            }

            @Override
            public void factor(double shift, double[] scale) {
                lu.factor();
            }

            @Override
            public void solve(double[] b) {
                lu.solve(b);
            }

            @Override
            public void scales(double[] x, double[] into) {
                Arrays.setAll(into, k -> Math.abs(x[k]) + FLOOR * typical[k]);
            }
        };
        double[] x = Vectors.gather(guess, places);
        if (places.length > 0 && !Newton.solve(equations, x, MOST_ITERATIONS)) {
            return null;
        }
        Arrays.setAll(x, k -> x[k] < EMPTY * typical[k] ? 0 : x[k]);
        return unknowns.whole(x);
    }
}
