package org.epifold.language.internal.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.epifold.language.internal.Fault;
import org.epifold.language.internal.Limits;
import org.epifold.language.internal.syntax.Lines;

/**
 * The cells of a text under one separator, without empty rows and columns, titles and notes.
 *
 * @param header the row of words just above the numbers, or none
 * @param rows from the first with a number to the last, all of one length
 */
record Grid(List<Cell> header, List<List<Cell>> rows) {
    private static final int MOST_CELLS = 2 * Limits.ELEMENTS;

    /** Without a first row that looks like a title with a number in it, such as "Contacts, 2008"; else the same. */
    static Grid belowTitle(List<List<Cell>> all, Set<String> members) {
        if (all.size() < 2) {
            return of(all, members);
        }
        List<Cell> top = all.get(0);
        List<Cell> bottom = all.stream().filter(Grid::hasNumber).reduce(top, (upper, lower) -> lower);
        boolean apart = all.get(1).get(0).line() > top.get(0).line() + 1
                && all.get(all.size() - 1).get(0).line() - all.get(1).get(0).line() < 2 * (all.size() - 2);
        boolean title = !top.get(0).isNumeral()
                && !top.get(0).isBlank()
                && (apart
                        || !hasNumber(all.get(1))
                        || filled(top) < filled(bottom)
                        || bottom.get(0).isNumeral());
        return of(title ? all.subList(1, all.size()) : all, members);
    }

    /** @param members of the indices, as {@link Heading#folded}: they tell a header, and a row with bad values */
    static Grid of(List<List<Cell>> all, Set<String> members) {
        Predicate<Cell> member = cell -> !cell.isBlank() && members.contains(Heading.folded(cell.text()));
        Predicate<List<Cell>> data = row -> hasNumber(row)
                || (row.size() > 1
                        && member.test(row.get(0))
                        && row.stream().filter(member).count() == 1);
        int first = 0;
        List<Cell> above = List.of();
        boolean named = false;
        for (; first < all.size() && !data.test(all.get(first)); first++) {
            boolean names = all.get(first).stream().anyMatch(member);
            above = names || !named ? all.get(first) : above;
            named |= names;
        }
        int end = all.size();
        while (end > first && !data.test(all.get(end - 1)) && filled(all.get(end - 1)) == 1) {
            end--;
        }
        List<List<Cell>> body = all.subList(first, end);
        int width = body.stream().mapToInt(List::size).max().orElse(0);
        checkSize((long) width * body.size());
        int[] columns = columns(body, width);
        List<Cell> header = List.of();
        if (named
                || (!above.isEmpty()
                        && filled(above) >= columns.length - 1
                        && (filled(above) > 1 || columns.length == 1))) {
            // R writes no corner above the labels of the rows.
            header = select(above.size() == width - 1 && width == columns.length ? withCorner(above) : above, columns);
        }
        return new Grid(header, body.stream().map(row -> select(row, columns)).toList());
    }

    /** The columns that are not empty. Of those with only words, the first holds labels and the rest notes. */
    private static int[] columns(List<List<Cell>> body, int width) {
        List<Integer> kept = new ArrayList<>();
        boolean labelled = false;
        for (int c = 0; c < width; c++) {
            int place = c;
            List<Cell> cells = body.stream()
                    .filter(row -> place < row.size())
                    .map(row -> row.get(place))
                    .toList();
            if (hasNumber(cells) || (body.size() == 1 && filled(cells) > 0)) {
                kept.add(c);
            } else if (!labelled && filled(cells) > 0) {
                kept.add(0, c);
                labelled = true;
            }
        }
        return kept.stream().mapToInt(Integer::intValue).toArray();
    }

    /** The rows that are neither empty nor remarks. */
    static List<List<Cell>> split(String text, char separator) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(separator != '\t')
                .setIgnoreEmptyLines(false)
                .setTrailingData(true)
                .get();
        checkSize(text.chars()
                .filter(c -> c == separator || c == '\n' || c == '\r')
                .count());
        Lines lines = new Lines(text);
        List<List<Cell>> rows = new ArrayList<>();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                int line = lines.line((int) record.getCharacterPosition()) + 1;
                List<Cell> row = IntStream.range(0, record.size())
                        .mapToObj(c -> Cell.of(record.get(c), line, c + 1))
                        .toList();
                if (filled(row) > 0 && !isRemark(row.get(0).text())) {
                    rows.add(row);
                }
            }
        } catch (IOException | UncheckedIOException malformed) {
            throw new TableException("syntax", "has a quotation mark that is never closed.");
        }
        return rows;
    }

    /** A comment, but not a spreadsheet's error such as #N/A; or the line in which Excel names the separator. */
    private static boolean isRemark(String first) {
        return first.startsWith("#") ? !first.matches("#[A-Z0-9/]+[!?]?") : first.startsWith("sep=");
    }

    private static void checkSize(long cells) {
        if (cells > MOST_CELLS) {
            throw new TableException(
                    Fault.TOO_LARGE, "has more than the limit of " + Limits.count(MOST_CELLS) + " cells.");
        }
    }

    private static List<Cell> withCorner(List<Cell> header) {
        return Stream.concat(Stream.of(Cell.of("", header.get(0).line(), 1)), header.stream())
                .toList();
    }

    private static List<Cell> select(List<Cell> row, int[] columns) {
        return IntStream.of(columns)
                .mapToObj(c ->
                        c < row.size() ? row.get(c) : Cell.of("", row.get(0).line(), c + 1))
                .toList();
    }

    private static boolean hasNumber(List<Cell> row) {
        return row.stream().anyMatch(Cell::isNumeral);
    }

    private static long filled(List<Cell> row) {
        return row.stream().filter(cell -> !cell.isBlank()).count();
    }

    int width() {
        return rows.isEmpty() ? 0 : rows.get(0).size();
    }

    List<Cell> column(int column) {
        return rows.stream().map(row -> row.get(column)).toList();
    }

    /** In a table of several quantities, the column or row that has a name, with its labels; or else all of it. */
    Grid narrowedTo(String name, Heading along) {
        for (int c = 0; c < header.size() && width() > 1; c++) {
            if (header.get(c).text().equals(name)) {
                List<Cell> first = column(0);
                boolean labelled = c > 0
                        && (first.stream().noneMatch(Cell::isNumeral)
                                || header.get(0).isBlank()
                                || Heading.folded(header.get(0).text()).equals(Heading.folded(along.index())));
                int[] kept = labelled ? new int[] {0, c} : new int[] {c};
                return new Grid(
                        select(header, kept),
                        rows.stream().map(row -> select(row, kept)).toList());
            }
        }
        List<List<Cell>> own =
                rows.stream().filter(row -> row.get(0).text().equals(name)).toList();
        if (own.size() != 1 || along.members().contains(name)) {
            return this;
        }
        List<Cell> top = rows.get(0);
        boolean numbered = header.isEmpty()
                && top != own.get(0)
                && width() == along.size() + 1
                && along.isListedBy(top.subList(1, width()));
        return new Grid(numbered ? top : header, own);
    }
}
