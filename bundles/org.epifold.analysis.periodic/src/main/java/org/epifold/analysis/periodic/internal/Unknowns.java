package org.epifold.analysis.periodic.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.analysis.threshold.steady.FlowNetwork;
import org.epifold.numerics.Spectrum;
import org.epifold.numerics.Vectors;
import org.epifold.numerics.linear.IntList;
import org.epifold.numerics.linear.LinearForm;
import org.epifold.numerics.tape.Evaluator;
import org.epifold.numerics.tape.Tape;
import org.jspecify.annotations.Nullable;

/**
 * The compartments that a periodic solution is sought in, and the totals among them that neither the flows nor the
 * pulses change. Each such total takes the place of one equation, which would be singular.
 */
final class Unknowns {
    /** A combination of changes below this share of the flows behind it is rounding error. */
    private static final double ROUNDING = 1e-13;

    /** A weight below this share of the largest makes no pivot. */
    private static final double PIVOT = 1e-6;

    /** What the integration leaves uncertain in the logarithm of a multiplier near the unit circle. */
    private static final double EXPONENT_ERROR = 1e-9;

    private final CompiledSystem system;
    private final int[] places;
    private final List<LinearForm> totals = new ArrayList<>();

    /** With the totals that are conserved at each of these values of the control, where the others are empty. */
    Unknowns(PeriodMap map, int[] places, double... values) {
        system = map.system();
        this.places = places;
        List<double[]> changes = new ArrayList<>();
        double[] gross = new double[places.length];
        SplittableRandom random = new SplittableRandom(1);
        for (double value : values) {
            map.set(value, 1);
            double[] typical = typical(system, system.start());
            for (int sample = 0; sample < 2 * places.length + 32; sample++) {
                double[] state = whole(Vectors.gather(spread(typical, random), places));
                sample(map, random.nextDouble() * map.period().value(), state, changes, gross);
            }
        }
        changes.removeIf(change -> !Vectors.isFinite(change));
        if (places.length > 0 && changes.size() >= places.length) {
            findTotals(
                    changes,
                    Arrays.stream(gross).map(size -> size > 0 ? size : 1).toArray());
        }
    }

    /** All compartments but those that only count, and bear on no other. */
    static int[] dynamic(PeriodMap map) {
        CompiledSystem system = map.system();
        boolean[] read = system.rates().tape().used();
        return IntStream.range(0, system.size())
                .filter(i -> read[i]
                        || system.isInfected(i)
                        || map.pulses().maps().stream().anyMatch(pulse -> feedsOthers(pulse.tape(), i)))
                .toArray();
    }

    private static boolean feedsOthers(Tape pulse, int compartment) {
        boolean[] marked = new boolean[compartment + 1];
        marked[compartment] = true;
        return Arrays.stream(IntList.where(pulse.dependence(marked))).anyMatch(i -> i != compartment);
    }

    /** For each compartment the size of its population in a state, above 0. */
    static double[] typical(CompiledSystem system, double[] state) {
        double[] typical = new double[state.length];
        Arrays.fill(typical, Vectors.maxAbs(state) > 0 ? Vectors.maxAbs(state) : 1);
        for (int[] population : FlowNetwork.of(system).populations()) {
            double total = Vectors.sum(state, population);
            Arrays.stream(population).filter(i -> total > 0).forEach(i -> typical[i] = total);
        }
        return typical;
    }

    /** A state with no special relation between its entries. */
    static double[] spread(double[] typical, SplittableRandom random) {
        return Arrays.stream(typical)
                .map(size -> size * random.nextDouble(0.1, 1) / typical.length)
                .toArray();
    }

    private void sample(PeriodMap map, double time, double[] state, List<double[]> changes, double[] gross) {
        double period = map.period().value();
        double[] net = system.rates().at(time, state).evaluate().outputs();
        changes.add(Arrays.stream(places).mapToDouble(i -> period * net[i]).toArray());
        double[] flows = system.flowRates().at(time, state).evaluate().outputs();
        for (int f = 0; f < flows.length; f++) {
            for (int end : new int[] {system.from(f), system.to(f)}) {
                int k = Arrays.binarySearch(places, end);
                if (k >= 0 && Double.isFinite(flows[f])) {
                    gross[k] = Math.max(gross[k], period * Math.abs(flows[f]));
                }
            }
        }
        for (Evaluator pulse : map.pulses().maps()) {
            double[] after = pulse.at(time, state).evaluate().outputs();
            changes.add(
                    Arrays.stream(places).mapToDouble(i -> after[i] - state[i]).toArray());
            Arrays.setAll(gross, k -> Math.max(gross[k], state[places[k]]));
        }
    }

    /** The null space of the sampled changes, in echelon form with uninfected pivots where there are any. */
    private void findTotals(List<double[]> changes, double[] gross) {
        changes.forEach(change -> Arrays.setAll(change, k -> change[k] / gross[k]));
        SingularValueDecomposition svd =
                new SingularValueDecomposition(new Array2DRowRealMatrix(changes.toArray(double[][]::new), false));
        List<double[]> basis = IntStream.range(0, places.length)
                .filter(k -> svd.getSingularValues()[k] < ROUNDING * Math.sqrt(changes.size()))
                .mapToObj(svd.getV()::getColumn)
                .toList();
        for (double[] row : basis) {
            int pivot = IntStream.range(0, row.length)
                    .boxed()
                    .max(Comparator.comparingDouble(k -> Math.abs(row[k]) * (system.isInfected(places[k]) ? PIVOT : 1)))
                    .orElseThrow();
            for (double[] other : basis.subList(totals.size() + 1, basis.size())) {
                double factor = other[pivot] / row[pivot];
                Arrays.setAll(other, k -> other[k] - factor * row[k]);
            }
            double[] weights = new double[row.length];
            Arrays.setAll(weights, k -> row[k] / row[pivot] * gross[pivot] / gross[k]);
            totals.add(new LinearForm(pivot, places, weights));
        }
    }

    /** The places of the compartments, in order. */
    int[] places() {
        return places;
    }

    int totals() {
        return totals.size();
    }

    /** The state that has these values, and is empty elsewhere. */
    double[] whole(double[] values) {
        return Vectors.scatter(values, places, new double[system.size()]);
    }

    /** Replaces an equation for each total by the demand that it be as in a reference state. */
    void conserve(double[] state, double[] reference, double[] residual, double[][] jacobian) {
        for (LinearForm total : totals) {
            residual[total.pivot()] = total.apply(state) - total.apply(reference);
            System.arraycopy(total.weights(), 0, jacobian[total.pivot()], 0, places.length);
        }
    }

    /**
     * The logarithms of the Floquet multipliers, without those of the totals; null if they cannot be computed.
     *
     * @param scale of each unknown
     */
    @Nullable
    Spectrum exponents(double[][] monodromy, double[] scale) {
        double[][] scaled = new double[places.length][places.length];
        for (int k = 0; k < places.length; k++) {
            int row = k;
            Arrays.setAll(scaled[k], j -> monodromy[places[row]][places[j]] * (scale[j] / scale[row]));
        }
        Spectrum multipliers = Spectrum.of(scaled);
        if (multipliers == null) {
            return null;
        }
        double[] real = new double[places.length];
        double[] imaginary = new double[places.length];
        for (int k = 0; k < places.length; k++) {
            real[k] = Math.log(Math.max(
                    Double.MIN_NORMAL,
                    Math.hypot(multipliers.real()[k], multipliers.imaginary()[k])));
            imaginary[k] = Math.atan2(multipliers.imaginary()[k], multipliers.real()[k]);
        }
        return new Spectrum(real, imaginary, EXPONENT_ERROR).withoutZeros(totals.size());
    }
}
