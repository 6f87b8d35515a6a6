package org.epifold.language.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table of a known shape. Knowing the shape is what tells headers from values: a table is taken only in a
 * layout that accounts for all its numbers.
 */
public final class CsvTable {
    private static final char NO_SEPARATOR = '\u001F';

    private CsvTable() {}

    /**
     * The values, row by row in the order of the indices.
     *
     * @param name of the quantity, which picks its column or row in a table of several
     * @param sides none for a single value, one for a vector, or those of the rows and the columns
     * @throws TableException if the table does not fit
     */
    public static double[] read(String text, String name, List<Heading> sides) {
        if (text.indexOf(0) >= 0) {
            throw new TableException("syntax", "is not a text file. In the spreadsheet, save it as CSV.");
        }
        Set<String> members = sides.stream()
                .filter(Heading::named)
                .flatMap(side -> side.members().stream())
                .map(Heading::folded)
                .collect(Collectors.toSet());
        TableException first = null;
        double[] belowTitle = null;
        for (char separator : separators(text)) {
            List<List<Cell>> rows = Grid.split(text, separator);
            Grid grid = Grid.of(rows, members);
            Layout layout = layout(grid, name, sides);
            if (layout != null) {
                if (separator == ',' && grid.header().isEmpty() && grid.width() == 2) {
                    refuseIfOneColumnFits(text, name, sides);
                }
                return layout.values(separator);
            }
            first = first == null ? misfit(grid, name, sides) : first;
            Layout second = belowTitle == null ? layout(Grid.belowTitle(rows, members), name, sides) : null;
            belowTitle = second == null ? belowTitle : second.values(separator);
        }
        if (belowTitle == null) {
            throw Objects.requireNonNull(first);
        }
        return belowTitle;
    }

    private static void refuseIfOneColumnFits(String text, String name, List<Heading> sides) {
        if (layout(Grid.of(Grid.split(text, NO_SEPARATOR), Set.of()), name, sides) != null) {
            throw new TableException(
                    "decimal-comma",
                    "may be one column with decimal commas, or two with the subscripts in the first. Use"
                            + " decimal points, or put a header above each of the two columns.");
        }
    }

    /** First those in the last row of numbers; among them the comma last, since it may be the decimal sign. */
    private static List<Character> separators(String text) {
        String numbers = text.lines()
                .filter(line -> line.chars().anyMatch(Character::isDigit))
                .reduce("", (one, other) -> other);
        List<Character> found = new ArrayList<>();
        for (char separator : new char[] {';', '\t', '|', ','}) {
            if (numbers.indexOf(separator) >= 0) {
                found.add(separator);
            }
        }
        for (char separator : new char[] {';', '\t', ','}) {
            if (!found.contains(separator) && text.indexOf(separator) >= 0) {
                found.add(separator);
            }
        }
        found.add(NO_SEPARATOR);
        return found;
    }

    private static @Nullable Layout layout(Grid grid, String name, List<Heading> sides) {
        if (sides.size() == 2) {
            return Layout.of(grid, sides.get(0), sides.get(1));
        }
        Heading along = sides.isEmpty() ? Heading.NONE : sides.get(0);
        Grid own = grid.narrowedTo(name, along);
        Layout column = Layout.of(own, along, Heading.NONE);
        return column != null ? column : Layout.of(own, Heading.NONE, along);
    }

    private static TableException misfit(Grid grid, String name, List<Heading> sides) {
        String needed = sides.size() == 2
                ? count(sides.get(0).size(), "row") + " of " + sides.get(1).size()
                : sides.isEmpty()
                        ? "a single number"
                        : sides.get(0).size() + " in one row or column, or a column headed " + name;
        if (grid.rows().isEmpty()) {
            return new TableException(
                    "wrong-shape",
                    "holds no numbers between commas, semicolons or tabs, but " + name + " needs " + needed + ".");
        }
        Map<Long, List<List<Cell>>> byLength = grid.rows().stream()
                .collect(Collectors.groupingBy(
                        row -> row.stream().filter(Cell::isNumeral).count(), TreeMap::new, Collectors.toList()));
        List<Long> lengths = new ArrayList<>(byLength.keySet());
        lengths.sort(Comparator.comparingInt(
                length -> -Objects.requireNonNull(byLength.get(length)).size()));
        String odd = lengths.size() == 1
                ? ""
                : " (" + lengths.get(1) + " on line "
                        + Objects.requireNonNull(byLength.get(lengths.get(1)))
                                .get(0)
                                .get(0)
                                .line() + ")";
        return new TableException(
                "wrong-shape",
                "has " + count(grid.rows().size(), "row") + " of " + count(lengths.get(0), "number") + odd + ", but "
                        + name + " needs " + needed + ".");
    }

    private static String count(long number, String thing) {
        return number + " " + thing + (number == 1 ? "" : "s");
    }
}
