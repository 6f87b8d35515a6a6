package org.epifold.language.internal.table;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A grid with its labels told from its values. A list of labels is empty where there are none. */
record Layout(Heading down, Heading across, List<Cell> rowLabels, List<Cell> columnLabels, List<List<Cell>> cells) {
    /** Null if the grid does not have the shape. */
    static @Nullable Layout of(Grid grid, Heading down, Heading across) {
        int skip = grid.width() - across.size();
        int extra = grid.rows().size() - down.size();
        if (skip < 0 || skip > 1 || extra < 0 || extra > 1) {
            return null;
        }
        List<List<Cell>> rows = grid.rows().subList(extra, grid.rows().size());
        List<Cell> rowLabels =
                skip == 0 ? List.of() : rows.stream().map(row -> row.get(0)).toList();
        List<Cell> header = extra == 0 ? grid.header() : grid.rows().get(0);
        boolean cornerless =
                skip == 1 && extra == 1 && header.get(across.size()).isBlank();
        int start = cornerless ? 0 : skip;
        List<Cell> columnLabels = header.isEmpty() ? header : header.subList(start, start + across.size());
        boolean framed = skip == 1
                && extra == 1
                && (header.get(0).isBlank() || texts(rowLabels).equals(texts(columnLabels)));
        boolean announced = extra == 0 && skip == 1 && !header.isEmpty() && announces(header.get(0), down);
        if ((extra == 1 && !framed && !areLabels(columnLabels, across))
                || (skip == 1 && !framed && !announced && !areLabels(rowLabels, down))) {
            return null;
        }
        return new Layout(
                down,
                across,
                rowLabels,
                columnLabels,
                rows.stream().map(row -> row.subList(skip, row.size())).toList());
    }

    private static boolean announces(Cell corner, Heading side) {
        return corner.isBlank() || Heading.folded(corner.text()).equals(Heading.folded(side.index()));
    }

    /** Words are labels, even if some, as in 0, 1-4, 5-9, are numbers; but one word among numbers is a bad value. */
    private static boolean areLabels(List<Cell> cells, Heading side) {
        long words = cells.stream()
                .filter(cell -> !cell.isNumeral() && !cell.isBlank())
                .count();
        return 2 * words > cells.size() || (side != Heading.NONE && side.isListedBy(cells));
    }

    private static List<String> texts(List<Cell> cells) {
        return cells.stream().map(Cell::text).toList();
    }

    double[] values(char separator) {
        DecimalSign numbers =
                new DecimalSign(cells.stream().flatMap(List::stream).toList(), separator == ';' ? ',' : '.');
        int[] rows = down.places(rowLabels);
        int[] columns = across.places(columnLabels);
        double[] values = new double[rows.length * columns.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = numbers.value(cells.get(rows[i / columns.length]).get(columns[i % columns.length]));
        }
        return values;
    }
}
