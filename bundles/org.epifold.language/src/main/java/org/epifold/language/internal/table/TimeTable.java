package org.epifold.language.internal.table;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.epifold.analysis.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * Named columns against time, in the order of the file.
 *
 * @param lines that of each row
 * @param columns NaN where a value is missing
 */
public record TimeTable(double[] times, int[] lines, List<double[]> columns) {
    /**
     * Reads them. The header is the row that holds the names.
     *
     * @param time the name of the column of times, or null for the first
     * @param unit in which dates are counted from the earliest
     * @throws TableException if a column is not there, or a cell cannot be read
     */
    public static TimeTable read(
            String text, @Nullable String time, List<String> names, @Nullable String unit, Consumer<String> warnings) {
        List<String> wanted =
                Stream.concat(names.stream(), Stream.ofNullable(time)).toList();
        List<Sheet> sheets = Sheet.of(text).stream()
                .flatMap(sheet -> sheet.comment().size() < 2 ? Stream.of(sheet) : Stream.of(sheet, sheet.withComment()))
                .toList();
        for (Sheet sheet : sheets) {
            // A title may repeat a name, so the header is the last such row above the numbers.
            int top = -1;
            for (int r = 0;
                    r < sheet.rows().size()
                            && (top < 0 || !Cell.hasNumber(sheet.rows().get(r)));
                    r++) {
                List<Cell> row = sheet.rows().get(r);
                top = wanted.stream().noneMatch(name -> matching(row, name).isEmpty()) && row.size() > 1 ? r : top;
            }
            if (top >= 0) {
                return below(sheet, top, time, names, unit, warnings);
            }
        }
        List<Cell> header = sheets.get(0).trimmed().rows().stream()
                .takeWhile(row -> !Cell.hasNumber(row))
                .reduce((above, row) -> Cell.filled(row) >= Cell.filled(above) ? row : above)
                .orElseThrow(() -> new TableException("unknown-name", "has no row of headers above its numbers."));
        String missing = wanted.stream()
                .filter(name -> matching(header, name).isEmpty())
                .findFirst()
                .orElseThrow(() -> new TableException("wrong-shape", "needs a column of times beside its values."));
        List<String> found =
                Cell.texts(header.stream().filter(cell -> !cell.isBlank()).toList());
        throw new TableException(
                "unknown-name",
                "has no column " + missing + ". Line " + header.get(0).line() + " has " + Spelling.list(found) + "."
                        + Spelling.suggestion(missing, found));
    }

    private static TimeTable below(
            Sheet sheet,
            int top,
            @Nullable String time,
            List<String> names,
            @Nullable String unit,
            Consumer<String> warnings) {
        List<Cell> header = sheet.rows().get(top);
        sheet.checkAlignment(header.get(0));
        List<Integer> places = names.stream().map(name -> place(header, name)).toList();
        // R and pandas write the numbers of the rows in a first column without a header.
        int first = header.stream()
                        .filter(cell -> !cell.isBlank())
                        .findFirst()
                        .orElseThrow()
                        .column()
                - 1;
        int clock = time != null ? place(header, time) : places.contains(first) ? Math.max(0, first - 1) : first;
        if (places.contains(clock)) {
            throw new TableException(
                    "wrong-shape",
                    "has " + header.get(clock).quoted() + " "
                            + header.get(clock).place()
                            + " as both the time and a value. Name the column of times with --time.");
        }
        List<List<Cell>> rows = sheet.rows().stream()
                .skip(top + 1L)
                .filter(row -> {
                    Cell when = cell(row, clock);
                    return !Labels.isTotal(when)
                            && (when.isNumeral()
                                    || Dates.isDate(when)
                                    || places.stream()
                                            .anyMatch(c -> cell(row, c).isNumeral()));
                })
                .toList();
        if (rows.isEmpty()) {
            throw new TableException(
                    "wrong-shape",
                    "has no values below the headers on line " + header.get(0).line() + ".");
        }
        List<Cell> stamps = rows.stream().map(row -> cell(row, clock)).toList();
        boolean dated = stamps.stream().anyMatch(Dates::isDate);
        List<Cell> read = rows.stream()
                .flatMap(row -> Stream.concat(places.stream(), dated ? Stream.empty() : Stream.of(clock))
                        .map(c -> cell(row, c)))
                .filter(Cell::isNumeral)
                .toList();
        DecimalSign numbers = new DecimalSign(
                read,
                rows.stream()
                        .flatMap(List::stream)
                        .filter(DecimalSign::isWellFormed)
                        .toList(),
                sheet.separator());
        numbers.doubt().ifPresent(warnings);
        return new TimeTable(
                dated
                        ? Dates.elapsed(stamps, unit)
                        : stamps.stream().mapToDouble(numbers::value).toArray(),
                stamps.stream().mapToInt(Cell::line).toArray(),
                places.stream()
                        .map(c -> rows.stream()
                                .map(row -> cell(row, c))
                                .mapToDouble(
                                        cell -> cell.isBlank() || cell.isMissing() ? Double.NaN : numbers.value(cell))
                                .toArray())
                        .toList());
    }

    /** The headers that are the name to the letter or, failing that, in another case or spacing. */
    private static List<Cell> matching(List<Cell> row, String name) {
        List<Cell> exact = row.stream().filter(cell -> cell.text().equals(name)).toList();
        return exact.isEmpty()
                ? row.stream()
                        .filter(cell -> cell.folded().equals(Cell.folded(name)))
                        .toList()
                : exact;
    }

    private static int place(List<Cell> header, String name) {
        List<Cell> found = matching(header, name);
        if (found.size() > 1) {
            throw new TableException(
                    "duplicate-name",
                    "has a column " + name + " " + found.get(0).place() + ", and another in column "
                            + found.get(1).column() + ".");
        }
        return header.indexOf(found.get(0));
    }

    private static Cell cell(List<Cell> row, int place) {
        return place < row.size() ? row.get(place) : row.get(0).beside("", place + 1);
    }
}
