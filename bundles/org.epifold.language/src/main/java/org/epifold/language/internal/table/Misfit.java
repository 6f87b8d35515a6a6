package org.epifold.language.internal.table;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.epifold.analysis.Spelling;

/** Says why the part of a table that a quantity takes does not have the shape of its indices. */
final class Misfit {
    private Misfit() {}

    static TableException of(Grid whole, String name, List<Heading> sides) {
        boolean flat = sides.size() == 1 && whole.height() == 1 && whole.width() > 1;
        Heading down = sides.isEmpty() || flat ? Heading.NONE : sides.get(0);
        Heading across = sides.size() == 2 ? sides.get(1) : flat ? sides.get(0) : Heading.NONE;
        Grid grid = Totals.without(Totals.without(whole, down).turned(), across).turned();
        String needed = sides.size() == 2
                ? count(down.size(), "row") + " of " + across.size()
                : sides.isEmpty() ? "a single number" : sides.get(0).size() + " in one row or column";
        String needs = ", but " + name + " needs " + needed + ".";
        if (!Cell.hasNumber(grid.values())) {
            return new TableException("wrong-shape", "holds no numbers between commas, semicolons or tabs" + needs);
        }
        Optional<TableException> stranger = stranger(grid, down).or(() -> stranger(grid.turned(), across));
        String sum = sum(grid, down) + sum(grid.turned(), across);
        if (stranger.isPresent() && sum.isEmpty()) {
            return stranger.get();
        }
        return new TableException(
                "wrong-shape",
                "has " + shape(grid) + needs + lines(grid) + passedOver(whole, grid)
                        + passedOver(whole.turned(), grid.turned()) + sum
                        + missing(grid, down) + missing(grid.turned(), across)
                        + (sides.size() == 2 ? "" : advice(grid, sides.isEmpty() ? Heading.NONE : sides.get(0))));
    }

    private static String shape(Grid grid) {
        Grid turned = grid.turned();
        Map<Long, List<List<Cell>>> byLength = grid.rows().values().stream()
                .map(turned::column)
                .collect(Collectors.groupingBy(
                        row -> row.stream().filter(Cell::isNumeral).count(), TreeMap::new, Collectors.toList()));
        List<Map.Entry<Long, List<List<Cell>>>> lengths = byLength.entrySet().stream()
                .sorted(Comparator.comparingInt(entry -> -entry.getValue().size()))
                .toList();
        String odd = lengths.size() == 1
                ? ""
                : " (" + lengths.get(1).getKey() + " on line "
                        + lengths.get(1).getValue().get(0).get(0).line() + ")";
        return count(grid.height(), "row") + " of " + count(lengths.get(0).getKey(), "number") + odd;
    }

    private static String lines(Grid grid) {
        List<Cell> left = grid.column(grid.firstColumn());
        return left.size() == 1
                ? " Its values are on line " + left.get(0).line() + "."
                : " Its values are on lines " + left.get(0).line() + " to "
                        + left.get(left.size() - 1).line() + ".";
    }

    /** A row too many, among others that name members. */
    private static Optional<TableException> stranger(Grid grid, Heading side) {
        List<Cell> labels = Layout.labels(grid, side);
        return grid.height() > side.size() && labels.stream().anyMatch(side.membership())
                ? Optional.of(side.mismatch(labels))
                : Optional.empty();
    }

    private static String missing(Grid grid, Heading side) {
        List<Cell> labels = Layout.labels(grid, side);
        if (grid.height() >= side.size() || labels.stream().noneMatch(side.membership())) {
            return "";
        }
        Set<String> given = labels.stream().map(Cell::folded).collect(Collectors.toSet());
        return " It lacks "
                + Spelling.list(side.members().stream()
                        .filter(member -> !given.contains(Cell.folded(member)))
                        .toList())
                + ".";
    }

    private static String passedOver(Grid whole, Grid grid) {
        Set<Integer> kept = Set.copyOf(grid.rows().values());
        return whole.rows().values().stream()
                .filter(r -> !kept.contains(r))
                .findFirst()
                .map(r -> " The totals " + place(whole, whole.cell(r, whole.firstColumn())) + " do not count.")
                .orElse("");
    }

    private static String sum(Grid grid, Heading side) {
        return Totals.sum(grid)
                .filter(side.membership().negate())
                .filter(cell -> side != Heading.NONE && grid.height() == side.size() + 1)
                .map(cell -> " The numbers " + place(grid, cell)
                        + " are the totals of the others: remove them, or label them Total.")
                .orElse("");
    }

    private static String place(Grid grid, Cell cell) {
        return grid.isTurned() ? "in column " + cell.column() : "on line " + cell.line();
    }

    private static String advice(Grid grid, Heading along) {
        if (along == Heading.NONE) {
            return (grid.height() > 1 ? pick(grid.turned()) : "") + (grid.width() > 1 ? pick(grid) : "");
        } else if (grid.height() == 1 || grid.width() == 1) {
            return "";
        }
        return pick(grid.height() != along.size() && grid.width() == along.size() ? grid.turned() : grid);
    }

    private static String pick(Grid grid) {
        List<String> headers = Selection.headers(grid);
        String side = Selection.side(grid);
        String example = headers.isEmpty()
                ? Integer.toString(Selection.place(grid, grid.columns().values().get(grid.width() - 1)))
                : headers.get(headers.size() - 1);
        return " Pick a " + side + (headers.size() > 1 ? " among " + Spelling.list(headers) : "") + ", as in csv(..., "
                + side + " = " + example + ").";
    }

    private static String count(long number, String thing) {
        return number + " " + thing + (number == 1 ? "" : "s");
    }
}
