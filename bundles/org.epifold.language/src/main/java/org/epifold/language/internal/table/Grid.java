package org.epifold.language.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The cells of a sheet, with the rows and columns that hold values told from those that hold words. It can be turned,
 * so that what is written for columns also serves for rows.
 */
record Grid(List<List<Cell>> cells, boolean isTurned, Side rows, Side columns) {
    /**
     * The rows or the columns of a grid, by their places in {@code cells}. Titles and empty ones are in neither list.
     *
     * @param labels the rows of headers and units, or the columns of labels and notes
     */
    record Side(List<Integer> values, List<Integer> labels) {
        Side withLabel(int place) {
            return new Side(
                    values.stream().filter(other -> other != place).toList(),
                    Stream.concat(labels.stream(), Stream.of(place))
                            .distinct()
                            .sorted()
                            .toList());
        }
    }

    /** @param known the labels that are looked for: they tell a header, and a row whose values are all bad */
    static Grid of(Sheet sheet, Predicate<Cell> known) {
        List<List<Cell>> all = sheet.rows();
        Predicate<List<Cell>> data = row -> Cell.hasNumber(row)
                || (row.size() > 1
                        && known.test(row.get(0))
                        && row.stream().filter(known).count() == 1);
        int first = (int) all.stream().takeWhile(data.negate()).count();
        int end = all.size();
        while (end > first && !data.test(all.get(end - 1)) && Cell.filled(all.get(end - 1)) == 1) {
            end--;
        }
        Grid body = new Grid(
                all,
                false,
                new Side(IntStream.range(first, end).boxed().toList(), List.of()),
                new Side(List.of(), List.of()));
        int width = all.subList(first, end).stream().mapToInt(List::size).max().orElse(0);
        Sheet.checkSize((long) width * end);
        Side columns = body.columns(width);
        int used = columns.values().size() + Math.min(1, columns.labels().size());
        List<Integer> headers = IntStream.range(0, first)
                .filter(r -> all.get(r).stream().anyMatch(known) || isHeader(all.get(r), used))
                .boxed()
                .toList();
        Grid grid = new Grid(all, false, new Side(body.rows.values(), headers), columns);
        return grid.isHeadedByYears(known) ? new Grid(all, false, grid.rows.withLabel(first), columns) : grid;
    }

    /** A single word is a title, unless it stands above the only column of values. */
    private static boolean isHeader(List<Cell> row, int columns) {
        long filled = Cell.filled(row);
        return filled >= columns - 1
                && (filled > 1 || columns == 1 || row.get(0).isBlank());
    }

    /** In a table of one row, a word between numbers is a bad value, and so is an NA anywhere. */
    private Side columns(int width) {
        List<Integer> numbered = IntStream.range(0, width)
                .filter(c -> Cell.hasNumber(column(c)))
                .boxed()
                .toList();
        List<Integer> values = new ArrayList<>();
        List<Integer> labels = new ArrayList<>();
        for (int c = 0; c < width; c++) {
            List<Cell> column = column(c);
            boolean between = !numbered.isEmpty() && numbered.get(0) < c && c < numbered.get(numbered.size() - 1);
            if (Cell.filled(column) > 0) {
                boolean bad = column.size() == 1 && (between || column.get(0).isMissing());
                (bad || Cell.hasNumber(column) ? values : labels).add(c);
            }
        }
        return new Side(values, labels);
    }

    /** As in "age,2019,2020" above rows of age groups. */
    private boolean isHeadedByYears(Predicate<Cell> known) {
        if (rows.values().size() < 2) {
            return false;
        }
        List<Cell> left = column(firstColumn());
        Cell corner = left.get(0);
        List<Cell> below =
                left.stream().skip(1).filter(cell -> !Labels.isTotal(cell)).toList();
        boolean groups =
                below.stream().allMatch(known) || (below.stream().anyMatch(Cell::isWord) && Labels.areBands(below));
        List<Cell> years =
                cells.get(rows.values().get(0)).stream().filter(Cell::isNumeral).toList();
        return corner.isWord()
                && !known.test(corner)
                && Labels.numbers(corner.text()).isEmpty()
                && years.stream().allMatch(Labels::isYear)
                && Cell.filled(turned().column(rows.values().get(0))) == width()
                && Cell.hasNumber(cells.get(rows.values().get(1)))
                && ((Labels.namesGroups(corner) && !corner.folded().startsWith("year"))
                        || (rows.labels().isEmpty() && (groups || Labels.areYears(years))));
    }

    Grid turned() {
        return new Grid(cells, !isTurned, /* rows= */ columns, /* columns= */ rows);
    }

    Grid withColumns(Side other) {
        return new Grid(cells, isTurned, rows, other);
    }

    Grid withRows(Side other) {
        return new Grid(cells, isTurned, other, columns);
    }

    int height() {
        return rows.values().size();
    }

    int width() {
        return columns.values().size();
    }

    /** The leftmost that is not empty. */
    int firstColumn() {
        return Stream.concat(
                        columns.values().stream().limit(1),
                        columns.labels().stream().limit(1))
                .min(Integer::compare)
                .orElse(0);
    }

    Cell cell(int r, int c) {
        List<Cell> row = cells.get(isTurned ? c : r);
        int place = isTurned ? r : c;
        return place < row.size() ? row.get(place) : row.get(0).beside("", place + 1);
    }

    /** Without its headers. */
    List<Cell> column(int c) {
        return rows.values().stream().map(r -> cell(r, c)).toList();
    }

    List<Cell> headers(int c) {
        return rows.labels().stream()
                .filter(r -> height() == 0 || r < rows.values().get(0))
                .map(r -> cell(r, c))
                .toList();
    }

    /** Row by row. */
    List<Cell> values() {
        return rows.values().stream()
                .flatMap(r -> columns.values().stream().map(c -> cell(r, c)))
                .toList();
    }

    /** The columns of words before the values. If there are none, the first after them may hold labels, not notes. */
    List<Integer> labelColumns() {
        List<Integer> left = columns.labels().stream()
                .filter(c -> width() == 0 || c < columns.values().get(0))
                .toList();
        return left.isEmpty() ? columns.labels().stream().limit(1).toList() : left;
    }
}
