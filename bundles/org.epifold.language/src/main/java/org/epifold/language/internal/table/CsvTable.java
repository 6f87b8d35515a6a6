package org.epifold.language.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Reads a table of a known shape. Knowing the shape is what tells headers from values: a table is taken only in a
 * layout that accounts for all its numbers.
 */
public final class CsvTable {
    private final Selection selection;
    private final List<Heading> sides;
    private final Heading along;
    private final Predicate<Cell> member;

    private CsvTable(Selection selection, List<Heading> sides) {
        this.selection = selection;
        this.sides = sides;
        along = sides.isEmpty() ? Heading.NONE : sides.get(0);
        member = sides.stream().map(Heading::membership).reduce(cell -> false, Predicate::or);
    }

    /**
     * The values, row by row in the order of the indices.
     *
     * @param sides none for a single value, one for a vector, or those of the rows and the columns
     * @param warnings is told what is read in the usual way but may be meant in another, in words as of a fault
     * @throws TableException if the table does not fit
     */
    public static double[] read(String text, Selection selection, List<Heading> sides, Consumer<String> warnings) {
        return new CsvTable(selection, sides).read(Sheet.of(text), warnings);
    }

    /** A reading that takes the whole text as it stands comes before one that drops titles or guesses at labels. */
    private double[] read(List<Sheet> found, Consumer<String> warnings) {
        List<Sheet> sheets =
                new ArrayList<>(settled(found.stream().map(this::headed).toList()));
        for (Sheet sheet : List.copyOf(sheets)) {
            Sheet trimmed = sheet.trimmed();
            if (trimmed.rows().size() < sheet.rows().size()) {
                sheets.add(trimmed);
            }
        }
        for (boolean guess : List.of(false, true)) {
            for (Sheet sheet : sheets) {
                Grid grid = Grid.of(sheet, member);
                Layout layout = layout(sheet, grid, guess);
                if (layout != null) {
                    boolean separated = sheet.numbered().stream().anyMatch(row -> row.size() > 1);
                    return values(
                            layout,
                            grid,
                            separated || sheet.separator() == ';' ? sheet.separator() : Sheet.NONE,
                            warnings);
                }
            }
        }
        throw fault(sheets.get(0));
    }

    /** A comment that names all the members of an index is a header. */
    private Sheet headed(Sheet sheet) {
        if (sheet.comment().size() < 2 || sheet.rows().stream().limit(1).anyMatch(row -> !Cell.hasNumber(row))) {
            return sheet;
        }
        Sheet headed = sheet.withComment();
        List<Cell> named = headed.rows().get(0).stream().filter(member).toList();
        return sides.stream().anyMatch(side -> side.named() && side.match(named) != null) ? headed : sheet;
    }

    /**
     * Lines such as 20,900 may be one column with decimal commas, or two with labels in the first. They are two if
     * zeros end some fractions but do not make them equally long, since no program writes decimals so.
     */
    private List<Sheet> settled(List<Sheet> sheets) {
        Sheet commas = sheets.get(0).trimmed();
        List<List<Cell>> rows = commas.numbered();
        Selection.Pick column = selection.column();
        if (sides.size() != 1
                || commas.separator() != ','
                || sheets.get(sheets.size() - 1).separator() != Sheet.NONE
                || rows.size() != along.size()
                || rows.stream().anyMatch(row -> row.size() != 2 || !row.get(1).isNumeral())) {
            return sheets;
        }
        List<Cell> left = rows.stream().map(row -> row.get(0)).toList();
        List<String> right = rows.stream().map(row -> row.get(1).text()).toList();
        boolean titled = Cell.filled(commas.rows().get(0)) == 1;
        boolean headed = commas.rows().stream().anyMatch(row -> !Cell.hasNumber(row) && Cell.filled(row) > 1);
        boolean labelled = column == null && !headed && (along.isListedBy(left) || areCountsByAge(left, right));
        boolean padded = right.stream().anyMatch(digits -> digits.length() > 1 && digits.endsWith("0"))
                && right.stream().map(String::length).distinct().count() > 1;
        if (labelled && (padded || isLongRun(left, right))) {
            return List.of(sheets.get(0));
        } else if (labelled || (column != null && column.place() == 1 && titled)) {
            throw new TableException(
                    "decimal-comma",
                    "has " + left.get(0).text() + "," + right.get(0) + " on line "
                            + left.get(0).line()
                            + ", so it may be one column with decimal commas, or two columns. If one, use decimal"
                            + " points. If two, put a header above each"
                            + (labelled ? ", or write csv(..., column = 2)." : "."));
        }
        return sheets;
    }

    /** Five whole parts or more do not spell out the index, or ages in fives, by chance. */
    private boolean isLongRun(List<Cell> labels, List<String> counts) {
        return labels.size() >= 5
                && counts.stream().allMatch(count -> count.matches("[1-9]\\d{2,}"))
                && Set.copyOf(counts).size() > 1
                && (along.isListedBy(labels) || labels.stream().allMatch(age -> Labels.lower(age) % 5 == 0));
    }

    /** Decimals may rise from 0 too, but seldom in equal steps, or at once to 5 or more. */
    private static boolean areCountsByAge(List<Cell> ages, List<String> counts) {
        if (!Labels.areAges(ages)
                || counts.stream().anyMatch(count -> count.matches("0\\d+"))
                || counts.stream().allMatch(count -> count.length() == 1)
                || Set.copyOf(counts).size() == 1) {
            return false;
        }
        int last = ages.size() - 1;
        boolean even = last > 1 && Labels.lower(ages.get(last)) == last * Labels.lower(ages.get(1));
        boolean fives = ages.stream().skip(2).allMatch(age -> Labels.lower(age) % 5 == 0) && last > 2;
        return even || fives || Labels.lower(ages.get(1)) >= 5;
    }

    private @Nullable Layout layout(Sheet sheet, Grid grid, boolean guess) {
        if (sides.size() == 2) {
            return Layout.of(grid, sides.get(0), sides.get(1), guess);
        }
        List<Selection.Part> parts;
        try {
            parts = selection.parts(sheet, grid, along);
        } catch (TableException unfound) {
            // Another way to split or trim the text may find it; if none does, fault() says why.
            return null;
        }
        for (Selection.Part part : parts) {
            Layout column =
                    part.oneRow() && !part.oneColumn() ? null : Layout.of(part.grid(), along, Heading.NONE, guess);
            Layout row = part.oneColumn() ? null : Layout.of(part.grid(), Heading.NONE, along, guess);
            if (guess && column != null && row != null && !column.cells().equals(row.cells())) {
                return null;
            } else if (column != null || row != null) {
                return column != null ? column : row;
            }
        }
        return null;
    }

    private static double[] values(Layout layout, Grid whole, char separator, Consumer<String> warnings) {
        List<Cell> cells = layout.cells();
        Set<Cell> labels = Set.copyOf(Layout.labels(layout.grid(), layout.down()));
        List<Cell> others =
                whole.values().stream().filter(cell -> !labels.contains(cell)).toList();
        DecimalSign numbers = new DecimalSign(cells, others, separator);
        double[] values = cells.stream().mapToDouble(numbers::value).toArray();
        numbers.doubt().ifPresent(warnings);
        return values;
    }

    /** Why the likeliest sheet does not fit. It is taken without its titles if they hide its headers. */
    private TableException fault(Sheet likeliest) {
        Sheet trimmed = likeliest.trimmed();
        Sheet sheet = Grid.of(trimmed, member).rows().labels().size()
                        > Grid.of(likeliest, member).rows().labels().size()
                ? trimmed
                : likeliest;
        Grid grid = Grid.of(sheet, member);
        return Misfit.of(
                sides.size() == 2
                        ? grid
                        : selection.parts(sheet, grid, along).get(0).grid(),
                selection.name(),
                sides);
    }
}
