package org.epifold.analysis.dynamics.internal.chance;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Option;
import org.epifold.analysis.Options;
import org.epifold.analysis.Parallel;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.dynamics.Ensemble;
import org.epifold.analysis.dynamics.internal.Quantities;
import org.epifold.analysis.dynamics.internal.simulation.Simulation;
import org.epifold.numerics.Vectors;

/** Many runs of a {@link JumpProcess}. Each has its own seed, so that it does not matter which core makes it. */
public final class Runs {
    public static final Option RUNS = Option.optional("runs", "N", "The number of random runs; default 1000.");
    public static final Option SEED = Option.optional("seed", "S", "The seed of the random runs; default 1.");

    private static final int RUNS_BY_DEFAULT = 1000;
    private static final int MOST_RUNS = 1_000_000;
    private static final int MOST_VALUES = 30_000_000;

    /** So many runs share what is compiled for their outputs. */
    private static final int BATCH = 25;

    /** The share of the runs on each side of a band. */
    private static final double TAIL = 0.025;

    private Runs() {}

    public static int runs(Options options) {
        return options.integer(RUNS, RUNS_BY_DEFAULT, 2, MOST_RUNS);
    }

    public static int seed(Options options) {
        return options.integer(SEED, 1, Integer.MIN_VALUE, Integer.MAX_VALUE);
    }

    static long[] seeds(int runs, int seed) {
        if (runs < 2) {
            throw AnalysisException.usage("At least two runs are needed.");
        }
        return new SplittableRandom(seed).longs(runs).toArray();
    }

    /** As {@link Ensemble#of}. */
    public static Ensemble simulate(
            Scenario scenario,
            double[] start,
            double[] times,
            List<String> outputs,
            int runs,
            int seed,
            Progress progress) {
        Simulation.requireRising(times);
        Population population = new Population(scenario, start);
        List<String> names = new Quantities(scenario, outputs).names();
        if ((double) runs * times.length * (names.size() + 1) > MOST_VALUES) {
            throw AnalysisException.usage(runs + " runs with " + times.length + " times of " + names.size()
                    + " outputs are too many values. Ask for fewer with --runs, --points or --show.");
        }
        long[] seeds = seeds(runs, seed);
        double[][][] values = new double[names.size()][times.length][runs];
        AtomicIntegerArray extinct = new AtomicIntegerArray(times.length);
        List<Boolean> leapt = Parallel.map((runs + BATCH - 1) / BATCH, "Simulating", progress, batch -> {
            Quantities quantities = new Quantities(scenario, outputs);
            boolean any = false;
            for (int run = batch * BATCH; run < Math.min(runs, (batch + 1) * BATCH); run++) {
                JumpProcess process = new JumpProcess(population, times[times.length - 1], seeds[run], progress);
                for (int k = 0; k < times.length; k++) {
                    while (process.time() < times[k]) {
                        process.step(times[k]);
                    }
                    quantities.setParameters(process.inputs());
                    double[] row = quantities.at(process.state(), times[k]);
                    for (int j = 0; j < row.length; j++) {
                        values[j][k][run] = row[j];
                    }
                    extinct.addAndGet(k, process.isExtinct() ? 1 : 0);
                }
                any |= process.hasLeapt();
            }
            return any;
        });
        Map<String, Ensemble.Band> bands = new LinkedHashMap<>();
        for (int j = 0; j < values.length; j++) {
            bands.put(names.get(j), band(values[j]));
        }
        double[] shares = IntStream.range(0, times.length)
                .mapToDouble(k -> (double) extinct.get(k) / runs)
                .toArray();
        return new Ensemble(times, bands, shares, runs, seed, leapt.contains(true));
    }

    private static Ensemble.Band band(double[][] byTime) {
        Arrays.stream(byTime).forEach(Arrays::sort);
        Function<ToDoubleFunction<double[]>, double[]> each = statistic -> Arrays.stream(byTime)
                .mapToDouble(sorted -> Vectors.isFinite(sorted) ? statistic.applyAsDouble(sorted) : Double.NaN)
                .toArray();
        DoubleFunction<double[]> quantile =
                share -> each.apply(sorted -> sorted[(int) Math.ceil(share * sorted.length) - 1]);
        return new Ensemble.Band(
                each.apply(StatUtils::mean),
                each.apply(StatUtils::variance),
                quantile.apply(TAIL),
                quantile.apply(0.5),
                quantile.apply(1 - TAIL));
    }
}
