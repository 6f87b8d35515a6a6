package org.epifold.language.internal.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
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
    private static final int MOST_CELLS = 4 * Limits.ELEMENTS;

    static Grid of(String text, char separator) {
        return of(split(text, separator));
    }

    /** Without a first row that looks like a title with a number in it, such as "Contacts, 2008"; else the same. */
    static Grid belowTitle(String text, char separator) {
        List<List<Cell>> all = split(text, separator);
        if (all.size() < 2) {
            return of(all);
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
        return of(title ? all.subList(1, all.size()) : all);
    }

    private static Grid of(List<List<Cell>> all) {
        int first = 0;
        while (first < all.size() && !hasNumber(all.get(first))) {
            first++;
        }
        int end = all.size();
        while (end > first && !hasNumber(all.get(end - 1)) && filled(all.get(end - 1)) == 1) {
            end--;
        }
        List<List<Cell>> body = all.subList(first, end);
        int width = body.stream().mapToInt(List::size).max().orElse(0);
        checkSize((long) width * body.size());
        int[] columns = IntStream.range(0, width)
                .filter(c -> body.stream()
                        .anyMatch(row -> c < row.size() && !row.get(c).isBlank()))
                .toArray();
        List<Cell> above = first > 0 ? all.get(first - 1) : List.of();
        List<Cell> header = List.of();
        if (!above.isEmpty() && filled(above) >= columns.length - 1 && (filled(above) > 1 || columns.length == 1)) {
            // R writes no corner above the labels of the rows.
            boolean cornerless = above.size() == columns.length - 1 && width == columns.length;
            header = select(cornerless ? withCorner(above) : above, columns);
        }
        return new Grid(header, body.stream().map(row -> select(row, columns)).toList());
    }

    private static List<List<Cell>> split(String text, char separator) {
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
                if (filled(row) > 0
                        && !row.get(0).text().matches("(?s)#(\\s.*)?|#[^\\p{Lu}].*|#\\p{Lu}\\p{Ll}.*|sep=.?")) {
                    rows.add(row);
                }
            }
        } catch (IOException | UncheckedIOException malformed) {
            throw new TableException("syntax", "has a quotation mark that is never closed.");
        }
        return rows;
    }

    private static void checkSize(long cells) {
        if (cells > MOST_CELLS) {
            throw new TableException(
                    Fault.TOO_LARGE, "has more than the limit of " + Limits.count(MOST_CELLS) + " cells.");
        }
    }

    private static List<Cell> withCorner(List<Cell> header) {
        return Stream.concat(Stream.of(new Cell("", header.get(0).line(), 1)), header.stream())
                .toList();
    }

    private static List<Cell> select(List<Cell> row, int[] columns) {
        return IntStream.of(columns)
                .mapToObj(c ->
                        c < row.size() ? row.get(c) : new Cell("", row.get(0).line(), c + 1))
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
