package org.epifold.analysis.dynamics.internal.fit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.dynamics.Noise;
import org.epifold.analysis.dynamics.Observed;
import org.epifold.analysis.dynamics.internal.text.FitText;
import org.epifold.language.DataTable;
import org.jspecify.annotations.Nullable;

/**
 * Observations that can be fitted.
 *
 * @param times those of all rows, rising and distinct
 * @param notes sentences on how the file was read
 */
public record Data(double[] times, List<Series> series, Noise noise, List<String> notes) {
    /** Times that begin this many of their spans after 0 are likely to be those of a calendar. */
    private static final double LATE = 10;

    /**
     * A column without its gaps, by rising time.
     *
     * @param rows the place of each value among the times
     */
    public record Series(Observed observed, int[] rows, double[] values) {}

    /** @throws AnalysisException with the line and the cause, if the file does not hold such observations */
    public static Data read(Path file, @Nullable String time, List<Observed> observed, Noise noise, Unknowns unknowns) {
        List<String> names = observed.stream().map(Observed::column).toList();
        if (names.isEmpty() || Set.copyOf(names).size() < names.size()) {
            throw AnalysisException.usage(
                    "Say once for each column what it shows, with --level COLUMN=EXPR or --count COLUMN=RATE.");
        }
        DataTable table =
                DataTable.read(file, time, names, unknowns.base().model().getTimeUnit());
        double[] stamps = Arrays.stream(table.times()).map(t -> t == 0 ? 0 : t).toArray();
        double[] times = Arrays.stream(stamps).sorted().distinct().toArray();
        List<Integer> order = IntStream.range(0, stamps.length)
                .boxed()
                .sorted(Comparator.comparingDouble(r -> stamps[r]))
                .toList();
        if (times[0] < 0) {
            throw AnalysisException.usage(file + " has the time " + Numerals.format(times[0]) + " on line "
                    + table.lines()[order.get(0)] + ", but the model starts at 0.");
        }
        List<String> notes = new ArrayList<>(table.warnings());
        if (times.length > 1 && times[0] > LATE * (times[times.length - 1] - times[0])) {
            notes.add(FitText.late(times[0]));
        }
        List<Series> series = new ArrayList<>();
        for (Observed one : observed) {
            double[] values = table.columns().get(series.size());
            List<Integer> kept = new ArrayList<>();
            int before = -1;
            for (int r : order) {
                if (Double.isNaN(values[r])) {
                    continue;
                }
                String place = file + " has " + Numerals.exact(values[r]) + " for " + one.column() + " on line "
                        + table.lines()[r];
                if (noise != Noise.NORMAL && (values[r] < 0 || values[r] != Math.rint(values[r]))) {
                    throw AnalysisException.usage(
                            place + ", but " + noise + " noise needs whole numbers that are not negative.");
                } else if (one.count() && before >= 0 && stamps[before] == stamps[r]) {
                    throw AnalysisException.usage(place + ", at the same time as on line " + table.lines()[before]
                            + ". A count needs one row for each time.");
                } else if (one.count() && stamps[r] == 0) {
                    notes.add(FitText.countAtStart(one.column(), table.lines()[r]));
                } else {
                    kept.add(r);
                }
                before = r;
            }
            // The likelihood has no maximum if a column with a variance of its own can be met exactly.
            int fewest = noise == Noise.NORMAL ? unknowns.size() + 1 : 1;
            if (kept.size() < fewest) {
                throw AnalysisException.usage(file + " has too few values for " + one.column() + ": " + kept.size()
                        + ", where this fit needs at least " + fewest + ".");
            }
            series.add(new Series(
                    one,
                    kept.stream()
                            .mapToInt(r -> Arrays.binarySearch(times, stamps[r]))
                            .toArray(),
                    kept.stream().mapToDouble(r -> values[r]).toArray()));
        }
        return new Data(times, series, noise, notes);
    }
}
