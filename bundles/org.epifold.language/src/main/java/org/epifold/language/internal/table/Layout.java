package org.epifold.language.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A grid that has one row of values for each member of an index, and one column for each of another. */
record Layout(Grid grid, Heading down, Heading across) {
    /** Row numbers, and the lower and upper end of an age group. */
    private static final int MOST_LABELS = 3;

    /**
     * Null if the grid does not have the shape, even with its first row and columns taken as labels.
     *
     * @param guess whether numbers with no header may be taken as labels because they rise as ages do
     */
    static @Nullable Layout of(Grid whole, Heading down, Heading across, boolean guess) {
        Grid grid = Totals.without(Totals.without(whole, down).turned(), across).turned();
        int extra = grid.height() - down.size();
        int skip = grid.width() - across.size();
        if (grid.width() == 0 || skip < 0 || skip > MOST_LABELS || extra < 0 || extra > 1) {
            return null;
        }
        List<Integer> left = grid.columns().values().subList(0, skip);
        Grid fitted = extra == 0
                ? grid
                : grid.withRows(grid.rows().withLabel(grid.rows().values().get(0)));
        for (int c : left) {
            fitted = fitted.withColumns(fitted.columns().withLabel(c));
        }
        boolean framed = extra == 1 && isFramed(fitted, grid.rows().values().get(0));
        boolean vector = down == Heading.NONE || across == Heading.NONE;
        boolean bare = guess
                && whole.rows().labels().isEmpty()
                && whole.firstColumn() == whole.columns().values().get(0);
        for (int c : left) {
            if (!(framed && c == grid.firstColumn())
                    && !areLabels(fitted, c, down)
                    && !(bare && skip == 1 && down != Heading.NONE && passForLabels(fitted.column(c), vector))) {
                return null;
            }
        }
        if (extra == 1 && !framed) {
            int top = grid.rows().values().get(0);
            Grid turned = fitted.turned();
            if (!areLabels(turned, top, across)
                    && !(bare && across != Heading.NONE && passForLabels(turned.column(top), vector))) {
                return null;
            }
        }
        return new Layout(fitted, down, across);
    }

    /**
     * Whether a first row of numbers is a header by its corner, or by saying the same as the first column. A symmetric
     * matrix that is one size too large does that too, but its first row does not rise from 0.
     */
    private static boolean isFramed(Grid grid, int top) {
        int left = grid.firstColumn();
        Cell corner = grid.cell(top, left);
        List<Cell> labels = grid.column(left);
        return grid.columns().labels().contains(left)
                && (corner.isBlank()
                        || (Cell.texts(labels).equals(Cell.texts(grid.turned().column(top)))
                                && (corner.isWord() || (corner.text().equals("0") && Labels.rise(labels)))));
    }

    /**
     * Whether a column that holds numbers holds labels. Words are labels even if some, as in 0, 1-4, 5-9, are numbers;
     * but one word among numbers is a bad value, unless it ends the ages as 100+ does.
     */
    static boolean areLabels(Grid grid, int c, Heading side) {
        List<Cell> cells = grid.column(c);
        List<Cell> headers = grid.headers(c);
        long words = cells.stream().filter(Cell::isWord).count();
        if (2 * words > cells.size() || isAutomatic(grid, c) || headers.stream().anyMatch(side::isNamedBy)) {
            return true;
        } else if (side == Heading.NONE) {
            return false;
        } else if (headers.stream().anyMatch(Labels::namesGroups)) {
            return side.isListedBy(cells) || Labels.rise(cells) || Labels.areBands(cells);
        }
        int first = grid.firstColumn();
        boolean leading = c == first || (c == first + 1 && isAutomatic(grid, first));
        boolean named = grid.columns().labels().contains(c + 1) && !Cell.hasNumber(grid.column(c + 1));
        return (words > 0 && Labels.areAges(cells))
                || (leading && (side.isListedBy(cells) || (named && Labels.areCounts(cells))));
    }

    /** Whether it is the first column and has an empty header, as the row numbers of R and pandas have. */
    private static boolean isAutomatic(Grid grid, int c) {
        return c == grid.firstColumn() && !grid.headers(c).isEmpty() && Cell.filled(grid.headers(c)) == 0;
    }

    private static boolean passForLabels(List<Cell> cells, boolean vector) {
        return Labels.areAges(cells)
                || (vector && cells.size() > 1 && (Labels.areCounts(cells) || Labels.areYears(cells)));
    }

    /** Of the columns of labels, the one that says most about the members of an index; empty if none says anything. */
    static List<Cell> labels(Grid grid, Heading side) {
        Predicate<Cell> member = side.membership();
        List<Integer> near = grid.labelColumns();
        List<Cell> best = List.of();
        Evidence most = Evidence.NOTHING;
        for (int c : grid.columns().labels()) {
            Evidence evidence = evidence(grid, c, side, member, near.contains(c));
            if (evidence.compareTo(most) < 0) {
                best = grid.column(c);
                most = evidence;
            }
        }
        return best;
    }

    /** What a column of labels shows of an index, the most telling first. */
    private enum Evidence {
        MEMBERS_UNDER_HEADER,
        MEMBERS,
        SOME_MEMBERS,
        BANDS,
        OTHER_LABELS,
        /** R and pandas keep these when the rows are sorted by another column. */
        ROW_NUMBERS,
        NOTHING
    }

    private static Evidence evidence(Grid grid, int c, Heading side, Predicate<Cell> member, boolean near) {
        List<Cell> cells = grid.column(c);
        List<Cell> headers = grid.headers(c);
        boolean indexed = headers.stream().anyMatch(side::isNamedBy);
        boolean headed = indexed || headers.stream().anyMatch(Labels::namesGroups);
        boolean numbers = cells.stream().allMatch(Cell::isNumeral);
        boolean some = cells.stream().anyMatch(member);
        if (numbers && isAutomatic(grid, c)) {
            return Evidence.ROW_NUMBERS;
        } else if (!some && !headed && (!near || headers.stream().anyMatch(Labels::namesNotes))) {
            return Evidence.NOTHING;
        } else if (side.match(cells) != null) {
            return headed ? Evidence.MEMBERS_UNDER_HEADER : Evidence.MEMBERS;
        } else if (some) {
            return Evidence.SOME_MEMBERS;
        } else if (!side.named() && Labels.areBands(cells)) {
            return Evidence.BANDS;
        }
        boolean distinct = cells.stream()
                        .filter(cell -> !cell.isBlank())
                        .map(Cell::text)
                        .distinct()
                        .count()
                == cells.size();
        return indexed || (distinct && !(numbers && side.named())) ? Evidence.OTHER_LABELS : Evidence.NOTHING;
    }

    /**
     * The cells of the values, row by row in the order of the indices. A square table has its rows and columns in one
     * order, so a side whose labels give none follows the other.
     */
    List<Cell> cells() {
        List<Cell> rowLabels = labels(grid, down);
        List<Cell> columnLabels = labels(grid.turned(), across);
        boolean square = down.equals(across) || (down.named() && down.members().equals(across.members()));
        Optional<Heading> groups =
                square ? groups(rowLabels, columnLabels).or(() -> groups(columnLabels, rowLabels)) : Optional.empty();
        int[] rows = groups.orElse(down).places(rowLabels);
        int[] columns = groups.orElse(across).places(columnLabels);
        if (square) {
            if (rows == null && columns == null && down != Heading.NONE) {
                checkSameOrder(rowLabels, columnLabels);
            }
            rows = rows == null ? columns : rows;
            columns = columns == null || areInvented(columnLabels) ? rows : columns;
        }
        int[] r = rows != null ? rows : IntStream.range(0, down.size()).toArray();
        int[] c = columns != null ? columns : IntStream.range(0, across.size()).toArray();
        List<Cell> values = grid.values();
        return IntStream.range(0, values.size())
                .mapToObj(i -> values.get(r[i / c.length] * c.length + c[i % c.length]))
                .toList();
    }

    /** Age groups that rise along one side of a square table show which member each is on the other side. */
    private Optional<Heading> groups(List<Cell> rising, List<Cell> other) {
        Heading groups = new Heading(down.index(), Cell.texts(rising), true);
        boolean shows = !rising.isEmpty()
                && !down.named()
                && down.match(rising) == null
                && Labels.areBands(rising)
                && Labels.rise(rising);
        return shows && groups.match(other) != null ? Optional.of(groups) : Optional.empty();
    }

    /** As V1, V2 are, which R writes above a matrix that has names for its rows alone. */
    private boolean areInvented(List<Cell> labels) {
        return !across.named() && !Cell.hasNumber(labels) && Labels.areCounts(labels);
    }

    private void checkSameOrder(List<Cell> rowLabels, List<Cell> columnLabels) {
        List<String> rows = rowLabels.stream().map(Cell::folded).toList();
        List<String> columns = columnLabels.stream().map(Cell::folded).toList();
        if (!rows.equals(columns) && Set.copyOf(rows).equals(Set.copyOf(columns))) {
            throw new TableException(
                    "wrong-shape",
                    "has the headers on line " + columnLabels.get(0).line() + " in another order than the same labels"
                            + " of its rows. Put both in the order of " + down.index()
                            + ", or make them the members of that index.");
        }
    }
}
