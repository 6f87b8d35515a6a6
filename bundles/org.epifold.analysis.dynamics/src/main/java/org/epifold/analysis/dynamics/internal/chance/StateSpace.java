package org.epifold.analysis.dynamics.internal.chance;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.epifold.analysis.Progress;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.numerics.Vectors;
import org.epifold.numerics.linear.IntList;
import org.epifold.numerics.linear.StrongComponents;

/**
 * The exact mean time to extinction, from the list of all states that can be reached. The linear system is solved by
 * eliminating states without subtraction (Grassmann, Taksar and Heyman 1985): an LU factoring loses a digit for each
 * power of ten in the mean time, which is commonly 1e20 and more.
 */
final class StateSpace {
    /**
     * Limits on the states and on the numbers that describe them, and on the entries and the operations of elimination.
     */
    private static final int MOST_STATES = 600_000;

    private static final double MOST_NUMBERS = 1e7;
    private static final double MOST_ENTRIES = 2e7;
    private static final double MOST_OPERATIONS = 4e9;

    private final Progress progress;
    private final List<int[]> states = new ArrayList<>();

    /** For each state, the states with infected that it jumps to and the rates, followed by the rate of extinction. */
    private final List<int[]> targets = new ArrayList<>();

    private final List<double[]> rates = new ArrayList<>();
    private double operations;

    private StateSpace(Progress progress) {
        this.progress = progress;
    }

    /** Empty if the states are too many; infinite if the infection may never end. */
    static OptionalDouble meanTime(Population population, Progress progress) {
        if (Vectors.sum(population.start(), population.system().infected()) == 0) {
            return OptionalDouble.of(0);
        }
        StateSpace space = new StateSpace(progress);
        if (!space.list(population.system(), population.start())) {
            return OptionalDouble.empty();
        }
        double[] mean = new double[space.states.size()];
        int[] place = new int[mean.length];
        Arrays.fill(place, -1);
        for (int[] component : StrongComponents.of(space.targets.toArray(int[][]::new))) {
            if (!space.solve(component, place, mean)) {
                return OptionalDouble.empty();
            }
        }
        return OptionalDouble.of(mean[0]);
    }

    private boolean list(CompiledSystem system, double[] start) {
        if (Vectors.maxAbs(start) > Integer.MAX_VALUE - MOST_STATES) {
            return false;
        }
        // A compartment that only counts, as of deaths, would multiply the states.
        boolean[] read = system.flowRates().tape().used();
        int[] infected = system.infected();
        double[] rate = new double[system.flows().size()];
        Map<IntBuffer, Integer> numbers = new TreeMap<>();
        states.add(Arrays.stream(start).mapToInt(count -> (int) count).toArray());
        numbers.put(IntBuffer.wrap(states.get(0)), 0);
        for (int s = 0; s < states.size(); s++) {
            progress.check();
            if (states.size() > Math.min(MOST_STATES, MOST_NUMBERS / (start.length + rate.length))) {
                return false;
            }
            Population.rates(
                    system, 0, Arrays.stream(states.get(s)).asDoubleStream().toArray(), rate);
            IntList reached = new IntList();
            double[] out = new double[rate.length + 1];
            double ending = 0;
            for (int f = 0; f < rate.length; f++) {
                if (rate[f] == 0) {
                    continue;
                }
                int[] next = states.get(s).clone();
                if (system.from(f) >= 0) {
                    next[system.from(f)]--;
                }
                if (system.to(f) >= 0 && (read[system.to(f)] || system.isInfected(system.to(f)))) {
                    next[system.to(f)]++;
                }
                if (Arrays.stream(infected).allMatch(i -> next[i] == 0)) {
                    ending += rate[f];
                } else {
                    out[reached.size()] = rate[f];
                    reached.add(numbers.computeIfAbsent(IntBuffer.wrap(next), key -> {
                        states.add(next);
                        return states.size() - 1;
                    }));
                }
            }
            out[reached.size()] = ending;
            targets.add(reached.toArray());
            rates.add(Arrays.copyOf(out, reached.size() + 1));
        }
        return true;
    }

    /**
     * Finds the means of states that all lead to each other, from those of the states that they lead to. In the order
     * of their counts their rates form a band.
     */
    private boolean solve(int[] component, int[] place, double[] mean) {
        int[] order = Arrays.stream(component)
                .boxed()
                .sorted((a, b) -> Arrays.compare(states.get(a), states.get(b)))
                .mapToInt(s -> s)
                .toArray();
        int n = order.length;
        for (int i = 0; i < n; i++) {
            place[order[i]] = i;
        }
        int width = 0;
        for (int s : order) {
            for (int target : targets.get(s)) {
                width = place[target] < 0 ? width : Math.max(width, Math.abs(place[target] - place[s]));
            }
        }
        operations += (double) n * width * width;
        if (operations > MOST_OPERATIONS || n * (2.0 * width + 1) > MOST_ENTRIES) {
            return false;
        }
        double[][] band = new double[n][2 * width + 1];
        double[] leaving = new double[n];
        double[] time = new double[n];
        for (int i = 0; i < n; i++) {
            int[] next = targets.get(order[i]);
            double[] rate = rates.get(order[i]);
            leaving[i] = rate[next.length];
            time[i] = 1;
            for (int e = 0; e < next.length; e++) {
                if (place[next[e]] >= 0) {
                    band[i][width + place[next[e]] - i] += rate[e];
                } else {
                    leaving[i] += rate[e];
                    time[i] += rate[e] * mean[next[e]];
                }
            }
        }
        eliminate(band, leaving, time, width);
        for (int i = 0; i < n; i++) {
            mean[order[i]] = time[i];
            place[order[i]] = -1;
        }
        return true;
    }

    /**
     * Leaves the means in the array of times. A state's whole rate is summed afresh from its parts, and never updated.
     */
    private void eliminate(double[][] band, double[] leaving, double[] time, int width) {
        int n = time.length;
        for (int k = 0; k < n; k++) {
            progress.check();
            double[] row = band[k];
            double whole = leaving[k];
            for (int d = 1; d <= width; d++) {
                whole += row[width + d];
            }
            time[k] /= whole;
            if (!Double.isFinite(time[k])) {
                Arrays.fill(time, Double.POSITIVE_INFINITY);
                return;
            }
            for (int d = 1; d <= width; d++) {
                row[width + d] /= whole;
            }
            for (int i = k + 1; i < Math.min(n, k + width + 1); i++) {
                double[] later = band[i];
                int at = width + k - i;
                double rate = later[at];
                if (rate > 0) {
                    leaving[i] += rate * (leaving[k] / whole);
                    time[i] += rate * time[k];
                    for (int d = 1; d <= width; d++) {
                        later[at + d] += rate * row[width + d];
                    }
                }
            }
        }
        for (int k = n - 1; k >= 0; k--) {
            for (int d = 1; d <= Math.min(width, n - 1 - k); d++) {
                time[k] += band[k][width + d] > 0 ? band[k][width + d] * time[k + d] : 0;
            }
        }
    }
}
