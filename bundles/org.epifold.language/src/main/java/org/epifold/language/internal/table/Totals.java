package org.epifold.language.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the rows of a grid that are totals of the others. */
final class Totals {
    /** Published tables round each figure by itself, so their sums are a little off. */
    private static final double ROUNDING = 1e-3;

    private Totals() {}

    /** Without the rows that are called totals. One that only may be is dropped if the index has no room for it. */
    static Grid without(Grid grid, Heading side) {
        if (side == Heading.NONE) {
            return grid;
        }
        Predicate<Cell> member = side.membership();
        Grid plain = without(grid, member.negate().and(Labels::isTotal));
        if (plain.height() > side.size()) {
            plain = without(plain, member.negate().and(Labels::mayBeTotal));
        }
        List<Integer> rows = plain.rows().values();
        int last = rows.size() - 1;
        boolean unlabelled = last > 1
                && plain.cell(rows.get(last), plain.firstColumn()).isBlank()
                && Cell.filled(plain.column(plain.firstColumn())) == last
                && isSum(plain, last);
        return unlabelled
                ? plain.withRows(
                        new Grid.Side(rows.subList(0, last), plain.rows().labels()))
                : plain;
    }

    /** A column that says "Total" in most rows, as one for sex may, is not about the rows' groups. */
    private static Grid without(Grid grid, Predicate<Cell> total) {
        List<Integer> rows = grid.rows().values();
        List<Integer> labels = Stream.concat(
                        grid.labelColumns().stream(),
                        grid.columns().values().stream().limit(2))
                .filter(c -> 2 * grid.column(c).stream().filter(total).count() <= Math.max(2, rows.size() - 1))
                .toList();
        List<Integer> kept = rows.stream()
                .filter(r -> labels.stream().noneMatch(c -> total.test(grid.cell(r, c))))
                .toList();
        return kept.isEmpty()
                ? grid
                : grid.withRows(new Grid.Side(kept, grid.rows().labels()));
    }

    /** A cell of the first or last row, if that row is the sum of the others. */
    static Optional<Cell> sum(Grid grid) {
        return IntStream.of(grid.height() - 1, 0)
                .filter(place -> grid.height() > 2 && isSum(grid, place))
                .mapToObj(place -> grid.column(grid.firstColumn()).get(place))
                .findFirst();
    }

    /** In each column that is all numbers. */
    private static boolean isSum(Grid grid, int place) {
        List<double[]> columns = grid.columns().values().stream()
                .map(c ->
                        grid.column(c).stream().mapToDouble(DecimalSign::alone).toArray())
                .filter(values -> Arrays.stream(values).allMatch(Double::isFinite))
                .toList();
        return !columns.isEmpty()
                && columns.stream().allMatch(values -> {
                    double rest = Arrays.stream(values).sum() - values[place];
                    return rest > 0 && Math.abs(values[place] - rest) <= ROUNDING * rest;
                });
    }
}
