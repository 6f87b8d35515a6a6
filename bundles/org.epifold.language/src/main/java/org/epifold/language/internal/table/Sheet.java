package org.epifold.language.internal.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.epifold.analysis.files.Lines;
import org.epifold.language.internal.Fault;
import org.epifold.language.internal.Limits;

/**
 * The cells of a text under one separator.
 *
 * @param rows those that are neither empty nor remarks
 * @param comment the cells of the last {@code #} comment above all rows, which is where NumPy writes its headers
 */
record Sheet(char separator, List<List<Cell>> rows, List<Cell> comment) {
    /** The separator of a text that is one column. */
    static final char NONE = '\u001F';

    private static final int MOST_CELLS = 2 * Limits.ELEMENTS;
    private static final Pattern REMARK = Pattern.compile(
            "#(?![A-Z0-9/]+[!?]?$)|sep=|©|(?i:sources?|notes?|quellen?|stand|champ|lecture|fonte|fuente) ?: ?\\S");
    private static final Pattern CUT_NUMBER =
            Pattern.compile("[;\t|] *[+-]?\\d[\\d.' ]{0,30},\\d|^[+-]?\\d[\\d.' ]{0,30},\\d+[;\t|]\\S");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
    private static final Pattern LABELLED = Pattern.compile(",|\\p{L}[^,]*,(?!(19|20)\\d\\d$)[\\d.]*");
    private static final Pattern TWO_HEADERS = Pattern.compile(",\\S");
    private static final Pattern DIGITS_APART = Pattern.compile("[+-]?\\d+,\\d[\\d.]*%?");
    private static final Pattern ONE_NUMBER = Pattern.compile("[+-]?([1-9]\\d{0,2},\\d{3}(\\.\\d+)?|0,\\d+)");

    /**
     * The ways in which a text may be meant, the likeliest first. There are several where the text alone cannot tell,
     * as with 0,5 on a line of its own.
     *
     * @throws TableException if it is not a table at all
     */
    static List<Sheet> of(String text) {
        if (text.indexOf(0) >= 0) {
            throw new TableException("syntax", "is not a text file. In the spreadsheet, save it as CSV.");
        }
        List<Sheet> found = new ArrayList<>();
        for (char separator : separators(text)) {
            try {
                found.add(split(text, separator));
            } catch (TableException unfit) {
                if (found.isEmpty()) {
                    throw unfit;
                }
            }
        }
        Sheet first = found.get(0);
        found.removeIf(sheet -> sheet.separator == NONE && !sheet.isOneColumn());
        if (found.stream().allMatch(sheet -> sheet.numbered().isEmpty())) {
            return List.of(spaced(text, first));
        }
        long most =
                found.stream().mapToLong(sheet -> sheet.numbered().size()).max().orElse(0);
        found.removeIf(sheet -> 2L * sheet.numbered().size() < most);
        return found;
    }

    /** First those in the last row of numbers; the comma last, and not at all where it stands within a number. */
    private static List<Character> separators(String text) {
        List<String> lines = text.lines()
                .filter(line ->
                        !REMARK.matcher(line).lookingAt() && line.chars().anyMatch(Character::isDigit))
                .toList();
        String last = lines.isEmpty() ? "" : lines.get(lines.size() - 1);
        boolean decimal = lines.stream()
                .anyMatch(line ->
                        CUT_NUMBER.matcher(QUOTED.matcher(line).replaceAll("x")).find());
        return Stream.of(
                        Stream.of(';', '\t', '|', ',').filter(separator -> last.indexOf(separator) >= 0),
                        Stream.of(';', '\t', '|', ',').filter(separator -> text.indexOf(separator) >= 0),
                        Stream.of(NONE))
                .flatMap(some -> some)
                .filter(separator -> separator != ',' || !decimal)
                .distinct()
                .toList();
    }

    /** Spaces also stand within labels, so they separate cells only where all rows come out equally long. */
    private static Sheet spaced(String text, Sheet otherwise) {
        Sheet sheet = split(text, ' ');
        return sheet.rows.stream().map(List::size).distinct().count() == 1 ? sheet : otherwise;
    }

    private static Sheet split(String text, char separator) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(separator != '\t' && separator != ' ')
                .setIgnoreEmptyLines(false)
                .setTrailingData(true)
                .get();
        String table = separator == ' ' ? text.replaceAll("(?m)^ +| +$", "").replaceAll(" +", " ") : text;
        checkSize(table.chars()
                .filter(c -> c == separator || c == '\n' || c == '\r')
                .count());
        Lines lines = new Lines(table);
        List<List<Cell>> rows = new ArrayList<>();
        List<Cell> comment = List.of();
        try (CSVParser parser = CSVParser.parse(table, format)) {
            for (CSVRecord record : parser) {
                int line = lines.line((int) record.getCharacterPosition()) + 1;
                List<Cell> row = IntStream.range(0, record.size())
                        .mapToObj(c -> Cell.of(record.get(c), line, (int) record.getRecordNumber(), c + 1))
                        .toList();
                if (REMARK.matcher(row.get(0).text()).lookingAt()) {
                    comment = rows.isEmpty() ? row : comment;
                } else if (Cell.filled(row) > 0) {
                    rows.add(row);
                }
            }
        } catch (IOException | UncheckedIOException malformed) {
            throw new TableException("syntax", "has a quotation mark that is never closed.");
        }
        Sheet sheet = new Sheet(separator, rows, comment);
        int first = sheet.firstNumbered();
        for (int top = Math.max(0, first - 1); top <= first && top + 1 < rows.size(); top++) {
            String written = table.substring(lines.start(rows.get(top).get(0).line() - 1))
                    .lines()
                    .findFirst()
                    .orElse("");
            if (sheet.lacksCorner(top, written.startsWith("\"") && written.endsWith("\""))) {
                rows.set(top, withCorner(rows.get(top)));
            }
        }
        return sheet;
    }

    static void checkSize(long cells) {
        if (cells > MOST_CELLS) {
            throw new TableException(
                    Fault.TOO_LARGE, "has more than the limit of " + Limits.count(MOST_CELLS) + " cells.");
        }
    }

    /**
     * R's write.table leaves out the corner above the labels of the rows. A header is also too short where notes stand
     * beside the table, or where numbers hold the separator.
     */
    private boolean lacksCorner(int top, boolean quoted) {
        List<Cell> header = rows.get(top);
        List<List<Cell>> below =
                rows.stream().skip(top + 1L).filter(Cell::hasNumber).toList();
        int last = header.size();
        if (below.isEmpty()
                || below.stream()
                        .anyMatch(row -> row.size() != last + 1 || row.get(last).isBlank())) {
            return false;
        }
        Set<String> labels = below.stream().map(row -> row.get(0).text()).collect(Collectors.toSet());
        if (last > 1 && labels.equals(Set.copyOf(Cell.texts(header)))) {
            return true;
        } else if (quoted) {
            return last > 1 || header.get(0).text().equals("x");
        }
        if (last < 2 || Cell.hasNumber(header)) {
            return false;
        }
        boolean groups = Labels.namesGroups(header.get(0));
        if (Labels.areCounts(below.stream().map(row -> row.get(0)).toList())) {
            List<Cell> second = below.stream().map(row -> row.get(1)).toList();
            return groups
                    ? second.stream().anyMatch(Cell::isWord) || Labels.areAges(second)
                    : below.stream().anyMatch(row -> splitNumber(row, ONE_NUMBER) < 1);
        }
        return !(groups && separator == ',')
                && below.stream().anyMatch(row -> row.get(last).isNumeral())
                && below.stream().anyMatch(row -> splitNumber(row, ONE_NUMBER) < 0);
    }

    private static List<Cell> withCorner(List<Cell> header) {
        return Stream.concat(Stream.of(header.get(0).beside("", 1)), header.stream())
                .toList();
    }

    /** The place of the first of two cells that may be the parts of one number, or -1. */
    private int splitNumber(List<Cell> row, Pattern joined) {
        for (int c = 0; c + 1 < row.size() && (separator == ',' || separator == ' '); c++) {
            if (joined.matcher(row.get(c).text() + "," + row.get(c + 1).text()).matches()) {
                return c;
            }
        }
        return -1;
    }

    /** @throws TableException if a number such as 12,500 may have pushed the cells of a row from under their headers */
    void checkAlignment(Cell header) {
        int width = rows.stream()
                .filter(row -> row.get(0).line() == header.line())
                .mapToInt(List::size)
                .findFirst()
                .orElse(Integer.MAX_VALUE);
        for (List<Cell> row : rows) {
            if (row.get(0).line() > header.line()
                    && row.size() > width
                    && !row.get(width).isBlank()) {
                int c = splitNumber(row, ONE_NUMBER);
                c = c < 0 && row.get(width).isNumeral() ? splitNumber(row, DIGITS_APART) : c;
                if (c >= 0) {
                    throw new TableException(
                            "decimal-comma",
                            "has more cells on line " + row.get(0).line() + " than headers on line " + header.line()
                                    + ", so " + row.get(c).text() + separator
                                    + row.get(c + 1).text()
                                    + " may be one number. If so, put it in double quotes; if not, add the missing"
                                    + " header.");
                }
            }
        }
    }

    /** Not if a line of numbers cannot be a single one, or if a header or a label shows a comma between cells. */
    private boolean isOneColumn() {
        List<Cell> numbers = numbered().stream().map(row -> row.get(0)).toList();
        int first = firstNumbered();
        boolean headed = first > 0
                && TWO_HEADERS.matcher(rows.get(first - 1).get(0).text()).find()
                && numbers.stream().allMatch(cell -> cell.text().contains(","));
        boolean labelled = rows.stream()
                .anyMatch(row -> LABELLED.matcher(row.get(0).text()).matches());
        return !headed
                && !labelled
                && numbers.stream()
                        .allMatch(cell -> DecimalSign.isWellFormed(cell)
                                || !(cell.text().contains(",") || cell.text().contains(" ")));
    }

    private int firstNumbered() {
        return (int) rows.stream().takeWhile(row -> !Cell.hasNumber(row)).count();
    }

    /** The rows that hold a number. */
    List<List<Cell>> numbered() {
        return rows.stream().filter(Cell::hasNumber).toList();
    }

    /** With the comment as a row of headers. */
    Sheet withComment() {
        List<Cell> header = new ArrayList<>(comment);
        Cell first = header.remove(0);
        if (separator != ' ' || first.text().length() > 1) {
            header.add(0, first.beside(first.text().substring(1), 1));
        }
        return new Sheet(
                separator, Stream.concat(Stream.of(header), rows.stream()).toList(), List.of());
    }

    /**
     * Without the titles and notes that could pass for rows of the table, such as "Contacts, 2008". They start with a
     * word, stand out from the table, and hold no number but a year or a date; the very first row may hold one.
     */
    Sheet trimmed() {
        List<List<Cell>> numbered = numbered();
        if (numbered.isEmpty()) {
            return this;
        }
        List<Cell> typical = numbered.get(numbered.size() / 2);
        int start = 0;
        for (int r = 0; r + 1 < rows.size(); r++) {
            if (Cell.hasNumber(rows.get(r))) {
                if (amounts(rows.get(r)) > (r == 0 ? 1 : 0) || !standsOut(r, 1, typical)) {
                    break;
                }
                start = r + 1;
            }
        }
        int end = rows.size();
        while (end > start + 1
                && (!Cell.hasNumber(rows.get(end - 1))
                        || (amounts(rows.get(end - 1)) == 0 && standsOut(end - 1, -1, typical)))) {
            end--;
        }
        return new Sheet(separator, rows.subList(start, end), comment);
    }

    /** How many of its numbers are neither years nor dates. */
    private static long amounts(List<Cell> row) {
        return row.stream()
                .filter(cell -> DecimalSign.isWellFormed(cell) && !Labels.isYear(cell))
                .count();
    }

    /** @param step 1 for a row above the table, -1 for one below it */
    private boolean standsOut(int r, int step, List<Cell> typical) {
        if (!rows.get(r).get(0).isWord()) {
            return false;
        } else if (numerals(rows.get(r)) < numerals(typical) || typical.get(0).isNumeral()) {
            return true;
        }
        int next = r + step;
        boolean doubleSpaced = IntStream.range(1, rows.size()).allMatch(i -> gap(i - 1, i) > 1);
        return !Cell.hasNumber(rows.get(next))
                || (gap(r, next) > 1 && !doubleSpaced)
                || (step > 0
                        && r < 20
                        && amounts(rows.get(next)) == 0
                        && next + 1 < rows.size()
                        && standsOut(next, 1, typical));
    }

    private static long numerals(List<Cell> row) {
        return row.stream().filter(Cell::isNumeral).count();
    }

    private int gap(int r, int other) {
        return Math.abs(rows.get(r).get(0).row() - rows.get(other).get(0).row());
    }
}
