package org.epifold.language.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epifold.analysis.Spelling;
import org.epifold.expression.text.Names;
import org.jspecify.annotations.Nullable;

/**
 * Which part of a table of several quantities a vector or a single value takes.
 *
 * @param name of the quantity, which stands for a header where nothing is picked
 * @param quantities the headers by which the model reads this table; what stands below them is no label
 */
public record Selection(
        String name, @Nullable Pick column, @Nullable Pick row, Set<String> quantities) {
    /** A header, or else a place from 1 as a spreadsheet counts it. */
    public record Pick(@Nullable String header, int place) {}

    /** A column, and the row of the header by which it was found, or -1. */
    private record Found(int column, int header, boolean exact) {}

    /** A grid as far as it is narrowed to one column or one row. */
    record Part(Grid grid, boolean oneColumn, boolean oneRow) {}

    /**
     * What to try, in this order. A header that is the quantity's name only if case is ignored may mean something else.
     *
     * @throws TableException if a pick finds nothing
     */
    List<Part> parts(Sheet sheet, Grid grid, Heading along) {
        boolean single = along == Heading.NONE;
        Found down = column != null ? picked(grid, column) : single || row == null ? own(grid, along) : null;
        Found across =
                row != null ? picked(grid.turned(), row) : single || down == null ? own(grid.turned(), along) : null;
        if (down != null && across != null && down.header() == across.column() && across.header() == down.column()) {
            // The name stands in the corner, and so heads only one of the two.
            down = Cell.hasNumber(grid.column(down.column())) ? down : null;
            across = down == null ? across : null;
        }
        if (down != null && down.header() >= 0) {
            sheet.checkAlignment(grid.cell(down.header(), down.column()));
        }
        Part narrow = part(grid, down, across, along);
        Part exact = part(
                grid,
                down != null && down.exact() ? down : null,
                across != null && across.exact() ? across : null,
                along);
        return narrow.equals(exact) ? List.of(narrow) : List.of(narrow, exact);
    }

    private Part part(Grid grid, @Nullable Found down, @Nullable Found across, Heading along) {
        Grid narrow = down == null ? grid : only(grid, down, along);
        narrow = across == null ? narrow : only(narrow.turned(), across, along).turned();
        return new Part(narrow, down != null, across != null);
    }

    /** With one column of values, and of the others those that label the rows. */
    private Grid only(Grid whole, Found found, Heading along) {
        Grid grid = found.header() < 0 ? whole : whole.withRows(whole.rows().withLabel(found.header()));
        Grid body = Totals.without(grid, along);
        if (body.height() == along.size() + 1) {
            int top = body.rows().values().get(0);
            body = body.withRows(body.rows().withLabel(top));
            if (Labels.namesGroups(grid.cell(top, grid.firstColumn()))) {
                grid = grid.withRows(grid.rows().withLabel(top));
            }
        }
        List<Integer> labels = new ArrayList<>(grid.columns().labels());
        for (int c : grid.columns().values()) {
            if ((grid.headers(c).stream().noneMatch(this::isQuantity) && Layout.areLabels(body, c, along))
                    || grid.column(c).stream().anyMatch(Labels::mayBeTotal)) {
                labels.add(c);
            }
        }
        labels.remove(Integer.valueOf(found.column()));
        return grid.withColumns(
                new Grid.Side(List.of(found.column()), labels.stream().sorted().toList()));
    }

    private boolean isQuantity(Cell header) {
        return quantities.stream().anyMatch(quantity -> Cell.folded(quantity).equals(header.folded()));
    }

    /** The column that bears the quantity's name, unless that name heads the labels or is one of them. */
    private @Nullable Found own(Grid grid, Heading along) {
        List<Found> found = search(grid, name);
        if (found.isEmpty() || along.members().contains(name)) {
            return null;
        }
        Found first = found.get(0);
        List<Cell> below = grid.column(first.column());
        boolean labels = first.column() == grid.firstColumn()
                && (Cell.hasNumber(below)
                        ? along.isListedBy(below) || Labels.areAges(below)
                        : below.stream().noneMatch(Cell::isMissing));
        if (!first.exact() && (labels || along.isNamedBy(grid.cell(first.header(), first.column())))) {
            return null;
        }
        return unique(grid, found);
    }

    private static Found picked(Grid grid, Pick pick) {
        String side = side(grid);
        String header = pick.header();
        if (header == null) {
            return columns(grid)
                    .filter(c -> grid.height() > 0 && place(grid, c) == pick.place())
                    .mapToObj(c -> new Found(c, -1, true))
                    .filter(found -> Cell.hasNumber(grid.column(found.column())))
                    .findFirst()
                    .orElseThrow(() -> new TableException(
                            "wrong-shape",
                            "has no values in " + side + " " + pick.place() + ". The " + side + "s count from 1 as in a"
                                    + " spreadsheet, " + (grid.isTurned() ? "titles and headers" : "labels")
                                    + " included."
                                    + (search(grid, Integer.toString(pick.place()))
                                                            .isEmpty()
                                                    || pick.place()
                                                            <= columns(grid).count()
                                            ? ""
                                            : " For the header, write " + side + " = \"" + pick.place() + "\".")));
        }
        List<Found> found = search(grid, header);
        if (found.isEmpty()) {
            List<String> headers = headers(grid);
            throw new TableException(
                    "unknown-name",
                    "has no " + side + " headed " + Names.quote(header) + ". "
                            + (headers.isEmpty()
                                    ? "Its " + side + "s have no headers, so pick one by its number."
                                    : "There " + (headers.size() == 1 ? "is " : "are ") + Spelling.list(headers)
                                            + "."));
        }
        Found one = unique(grid, found);
        return new Found(one.column(), one.header(), true);
    }

    /** The headers of the columns of values, in quotes. */
    static List<String> headers(Grid grid) {
        return grid.rows().labels().stream()
                .map(r -> grid.turned().column(r).stream()
                        .filter(cell -> !cell.isBlank())
                        .map(Cell::quoted)
                        .distinct()
                        .toList())
                .reduce(List.of(), (most, next) -> next.size() > most.size() ? next : most);
    }

    /** The columns under a header, as it is written if there are such. The first row of values may be years. */
    private static List<Found> search(Grid grid, String header) {
        List<Integer> rows = Stream.concat(
                        grid.rows().labels().stream(),
                        grid.rows().values().stream().limit(1))
                .toList();
        String folded = Cell.folded(header);
        for (boolean exact : List.of(true, false)) {
            Predicate<Cell> same = cell -> exact
                    ? Names.normalise(cell.text()).equals(Names.normalise(header))
                    : cell.folded().equals(folded);
            for (int r : rows) {
                boolean values = !grid.rows().labels().contains(r);
                List<Found> found = columns(grid)
                        .filter(c -> same.test(grid.cell(r, c)))
                        .filter(c -> !values || Cell.hasNumber(grid.column(c)))
                        .mapToObj(c -> new Found(c, r, exact))
                        .toList();
                if (!found.isEmpty() && !header.isEmpty()) {
                    return found;
                }
            }
        }
        return List.of();
    }

    /** Also those with a header and nothing below it, so that they are not mistaken for their neighbours. */
    private static IntStream columns(Grid grid) {
        return grid.isTurned()
                ? Stream.concat(grid.columns().values().stream(), grid.columns().labels().stream())
                        .mapToInt(Integer::intValue)
                : IntStream.range(
                        0, grid.cells().stream().mapToInt(List::size).max().orElse(0));
    }

    private static Found unique(Grid grid, List<Found> found) {
        Found first = found.get(0);
        if (found.size() > 1) {
            Cell second = grid.cell(first.header(), found.get(1).column());
            throw new TableException(
                    "duplicate-name",
                    "has the header " + second.quoted() + " a second time " + second.place()
                            + ". Pick one by its number, as with " + side(grid) + " = "
                            + place(grid, first.column()) + ".");
        }
        return first;
    }

    static int place(Grid grid, int c) {
        return grid.isTurned() ? grid.cells().get(c).get(0).row() : c + 1;
    }

    static String side(Grid grid) {
        return grid.isTurned() ? "row" : "column";
    }
}
