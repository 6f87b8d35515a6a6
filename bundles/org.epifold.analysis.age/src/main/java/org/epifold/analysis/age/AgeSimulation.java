package org.epifold.analysis.age;

import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Option;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Range;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.age.internal.AgeKind;
import org.epifold.analysis.age.internal.cohorts.CohortGrid;
import org.epifold.analysis.age.internal.cohorts.CohortRun;
import org.epifold.analysis.age.internal.operator.AgeRates;
import org.epifold.analysis.dynamics.TimeSeries;
import org.epifold.analysis.dynamics.command.SimulateCommand;
import org.epifold.model.Model;

/** The command {@code simulate} for an age-structured model. The cohorts are halved until the totals settle. */
public final class AgeSimulation extends SimulateCommand {
    public static final Option SEED = Option.optional(
            "start",
            "I=100",
            "With an age structure, the number infected at time 0; default a thousandth of those at the seeded ages.");
    public static final Option AGES = Option.optional(
            "ages", "FROM,TO", "With an age structure, the ages at which the seed is infected; default all.");

    private static final double WANTED = 1e-3;

    /** No finer grid is tried that would take more products than this, which is some seconds. */
    private static final double BUDGET = 6e9;
    /** Parts of the kernel below this share are left out; it is far below the error that is wanted. */
    private static final double NEGLIGIBLE = 1e-6;

    public AgeSimulation() {
        super(
                List.of(UNTIL, POINTS, SEED, AGES),
                "epifold simulate examples/hiv-age.epi --until 300 --start I=8000 --ages 0,20");
    }

    @Override
    public boolean appliesTo(Model model) {
        return new AgeKind().appliesTo(model);
    }

    @Override
    protected TimeSeries run(Scenario scenario, double[] times, Options options, Progress progress) {
        AgeRates rates = AgeRates.checked(scenario);
        Range ages = ages(options, rates.maximumAge());
        double lives = times[times.length - 1] / rates.maximumAge();
        if (lives > 2000) {
            throw AnalysisException.usage("--until is more than 2000 life spans. Ask for a shorter time.");
        }
        double share = share(options, CohortRun.within(new CohortGrid(rates, 1000), ages));
        List<double[]> rows = List.of();
        double error = Double.POSITIVE_INFINITY;
        int cells = 50;
        for (; ; cells *= 2) {
            CohortGrid grid = new CohortGrid(rates, cells).withKernel(NEGLIGIBLE, progress);
            List<double[]> finer = CohortRun.totals(grid, ages, share, times, progress);
            error = rows.isEmpty() ? error : difference(rows, finer);
            rows = finer;

            if (cells > 50
                    && (error < WANTED
                            || Math.pow(2.0 * cells, 3) * (1.5 * lives * (grid.terms() + 1) + 20) > BUDGET)) {
                break;
            }
        }
        return new TimeSeries(
                List.of("S", "I"), times, rows, diagnostics(rows, times, error, cells), (int) (lives * cells), 0);
    }

    private static List<Diagnostic> diagnostics(List<double[]> rows, double[] times, double error, int cells) {
        if (rows.size() < times.length) {
            return List.of(Diagnostic.error(
                    "unfinished",
                    "A rate is negative or not defined before time " + Numerals.format(times[rows.size()]) + ".",
                    null));
        }
        String accuracy = "With " + cells + " cohorts, the totals differ from those with half as many by up to "
                + Numerals.format(100 * error, 2) + "% of their peak.";
        return List.of(
                error < 0.03
                        ? Diagnostic.info("accuracy", accuracy, null)
                        : Diagnostic.warning("accuracy", accuracy + " Treat them as rough.", null));
    }

    private static double difference(List<double[]> coarse, List<double[]> fine) {
        double most = 0;
        for (int column = 0; column < 2; column++) {
            double peak = Double.MIN_NORMAL;
            double apart = 0;
            for (int k = 0; k < Math.min(coarse.size(), fine.size()); k++) {
                peak = Math.max(peak, fine.get(k)[column]);
                apart = Math.max(apart, Math.abs(fine.get(k)[column] - coarse.get(k)[column]));
            }
            most = Math.max(most, apart / peak);
        }
        return most;
    }

    private static Range ages(Options options, double span) {
        double[] ends = options.list(AGES).stream()
                .mapToDouble(end -> Numerals.parse(end, "--ages"))
                .toArray();
        if (options.has(AGES) && !(ends.length == 2 && ends[0] >= 0 && ends[0] < ends[1] && ends[1] <= span)) {
            throw AnalysisException.usage("--ages takes two rising ages from 0 to " + Numerals.format(span)
                    + ", such as 0," + Numerals.format(span / 2) + ".");
        }
        return options.has(AGES) ? new Range(ends[0], ends[1]) : new Range(0, span);
    }

    private static double share(Options options, double available) {
        Map<String, Double> start = options.assignments(SEED);
        if (!Set.of("I").containsAll(start.keySet())) {
            throw AnalysisException.usage(
                    "With an age structure, --start takes only the number infected, as in I=100.");
        }
        double share = start.getOrDefault("I", available / 1000) / available;
        if (!(share >= 0 && share <= 1)) {
            throw AnalysisException.usage("--start I takes a number from 0 to "
                    + Numerals.format(available, 6, RoundingMode.FLOOR) + ", all who are of the seeded ages.");
        }
        return share;
    }
}
