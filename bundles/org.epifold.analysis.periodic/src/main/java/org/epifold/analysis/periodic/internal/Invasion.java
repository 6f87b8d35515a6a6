package org.epifold.analysis.periodic.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.numerics.Roots;
import org.epifold.numerics.linear.PerronRoot;
import org.epifold.numerics.tape.Evaluation;
import org.epifold.numerics.tape.ExpressionGraph;
import org.epifold.numerics.tape.Tangents;
import org.epifold.numerics.tape.Tangents.Dual;
import org.epifold.numerics.tape.Tape;
import org.jspecify.annotations.Nullable;

/**
 * The growth of a few cases along a periodic disease-free solution. R0 is the λ at which the monodromy matrix of
 * F(t)/λ - V(t) has the spectral radius 1 (Bacaër and Guernaoui 2006; Wang and Zhao 2008).
 */
final class Invasion {
    /** How far from 0 the infected are put, to see on which side of a corner the first cases lie. */
    static final double NUDGE = 1e-60;

    /** An R0 below this is 0, and one above its inverse is not defined. */
    static final double LEAST = 1e-12;

    /** The first step of the search for a bracket, and the longest, as factors. */
    private static final double FIRST_STEP = 1.05;

    private static final double LONGEST_STEP = 10;

    /** R0 is located to this share, which is below the error of the integration. */
    private static final double RESOLUTION = 1e-13;

    private final PeriodMap map;
    private final int[] infected;
    private final int size;
    private final Tape tape;
    private double last = 1;

    /**
     * What becomes of the first cases in one period.
     *
     * @param exponent the logarithm of the leading multiplier
     * @param profile its eigenvector among the infected, with 1 as the largest entry
     * @param peak the logarithm of about the largest factor by which they grow within the period
     */
    record Growth(double exponent, double[] profile, double peak) {}

    Invasion(PeriodMap map) {
        this.map = map;
        infected = map.system().infected();
        size = map.system().size();
        tape = linearisation(map.system());
    }

    /**
     * The compartments, a tangent for each infected one, and a logarithm. The tangents Z follow Z' = (F - V - c) Z,
     * where c keeps their sum constant and the logarithm is its integral, so that no season makes them overflow.
     */
    private Tape linearisation(CompiledSystem system) {
        Tape split = system.splitRates().tape();
        int width = size * (1 + infected.length) + 1;
        ExpressionGraph graph = new ExpressionGraph(width, split.inputs() - size - 1);
        Tangents<Integer> tangents = new Tangents<>(graph.plainArithmetic());
        Evaluation<Dual<Integer>> evaluation = new Evaluation<>(split, tangents);
        int transmission = system.transmissionInput();
        int[] roots = new int[width];
        Arrays.fill(roots, graph.constant(0));
        for (int block = 0; block <= infected.length; block++) {
            int offset = block * size;
            // The factor is put on F below, since it must not reach a flow by which cases leave a compartment.
            evaluation.at(input -> input < size && system.isInfected(input)
                    ? new Dual<>(graph.constant(offset == 0 ? 0 : NUDGE), offset + input)
                    : new Dual<>(
                            input == transmission ? graph.constant(1) : input < size ? input : input + width - size,
                            null));
            for (int i = 0; i < size; i++) {
                Dual<Integer> gain = evaluation.output(i);
                Dual<Integer> rest = evaluation.output(size + i);
                if (block == 0 && !system.isInfected(i)) {
                    roots[i] = rest.value();
                } else if (block > 0 && system.isInfected(i)) {
                    roots[offset + i] = graph.sum(
                            graph.product(transmission + width - size, tangents.slope(gain)), tangents.slope(rest));
                }
            }
        }
        int[] entries = IntStream.range(size, width - 1)
                .filter(k -> system.isInfected(k % size))
                .toArray();
        int pace =
                graph.divide(graph.sum(Arrays.stream(entries).map(k -> roots[k]).toArray()), graph.sum(entries));
        Arrays.stream(entries).forEach(k -> roots[k] = graph.subtract(roots[k], graph.product(pace, k)));
        roots[width - 1] = pace;
        return graph.tape(roots);
    }

    /** With all infections multiplied by a factor; null if it is not defined. */
    @Nullable
    Growth growth(double[] free, double factor) {
        int m = infected.length;
        double[] state = Arrays.copyOf(free, tape.variables());
        int logarithm = state.length - 1;
        for (int k = 0; k < m; k++) {
            state[size * (k + 1) + infected[k]] = 1;
        }
        // The error of a step is relative, so the logarithm is counted from 1 and not from 0.
        state[logarithm] = 1;
        double[] peak = {1};
        double[] end = map.run(tape, state, m, factor, (time, solution) -> {
            peak[0] = Math.max(peak[0], solution.apply(time)[logarithm]);
            return true;
        });
        if (end == null) {
            return null;
        }
        double[][] monodromy = new double[m][m];
        for (int i = 0; i < m; i++) {
            int row = infected[i];
            Arrays.setAll(monodromy[i], k -> Math.max(0, end[size * (k + 1) + row]));
        }
        PerronRoot.Eigenpair leading = PerronRoot.of(monodromy);
        return new Growth(end[logarithm] - 1 + Math.log(leading.radius()), leading.vector(), peak[0] - 1);
    }

    /** NaN if it is not defined, as when the infected never leave. */
    double r0(double[] free) {
        Map<Double, Double> known = new HashMap<>();
        DoubleUnaryOperator exponent = at -> known.computeIfAbsent(at, factor -> {
            Growth growth = growth(free, factor);
            return growth == null ? Double.NaN : growth.exponent();
        });
        double near = last;
        double sign = Math.signum(exponent.applyAsDouble(near));
        for (double step = FIRST_STEP;
                near > LEAST && near < 1 / LEAST;
                step = Math.min(LONGEST_STEP, Math.pow(step, 4))) {
            double far = sign > 0 ? near / step : near * step;
            if (Math.signum(exponent.applyAsDouble(far)) != sign) {
                double root = Roots.between(exponent, near, far, RESOLUTION * Math.min(near, far));
                last = Double.isNaN(root) ? last : root;
                return 1 / root;
            }
            near = far;
        }
        return sign < 0 ? 0 : Double.NaN;
    }
}
