package org.epifold.analysis.age.internal.cohorts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Range;
import org.epifold.numerics.Vectors;

/** One simulation on one grid, from a population without infection in which a seed is infected at time 0. */
public final class CohortRun {
    private CohortRun() {}

    /**
     * The totals of the susceptible and the infected at each time; fewer rows if a rate stops being defined.
     *
     * @param share of those at the seeded ages who are infected
     */
    public static List<double[]> totals(CohortGrid grid, Range ages, double share, double[] times, Progress progress) {
        Cohorts cohorts = new Cohorts(grid);
        double population = cohorts.totalSusceptible();
        double[] seeded = new double[grid.cells];
        Arrays.setAll(seeded, m -> share * overlap(ages, (m - 0.5) * grid.width, grid.width));
        double seed = share * within(grid, ages);
        double[] before = {population - seed, seed};
        double from = 0;
        // Time 0 lies in the middle of the first step, so that the seed has been infected for half a step after it.
        double[] force = cohorts.advance(new double[grid.cells], seeded);
        List<double[]> rows = new ArrayList<>();
        for (double to = grid.width / 2; rows.size() < times.length && Vectors.isFinite(force); to += grid.width) {
            progress.check();
            progress.report("Simulating " + grid.cells + " cohorts", Math.min(1, to / times[times.length - 1]));
            double[] after = {cohorts.totalSusceptible(), cohorts.totalInfected()};
            while (rows.size() < times.length && times[rows.size()] <= to) {
                double part = (times[rows.size()] - from) / (to - from);
                rows.add(new double[] {between(before[0], after[0], part), between(before[1], after[1], part)});
            }
            before = after;
            from = to;
            force = cohorts.advance(force);
        }
        return rows;
    }

    /** The number at some ages in a population without infection. */
    public static double within(CohortGrid grid, Range ages) {
        return IntStream.range(0, grid.cells)
                .mapToDouble(i -> grid.alive[i] * overlap(ages, i * grid.width, grid.width))
                .sum();
    }

    private static double overlap(Range ages, double from, double width) {
        return Math.max(0, Math.min(ages.upper(), from + width) - Math.max(ages.lower(), from)) / width;
    }

    private static double between(double a, double b, double part) {
        return a > 0 && b > 0 ? a * Math.pow(b / a, part) : a + part * (b - a);
    }
}
