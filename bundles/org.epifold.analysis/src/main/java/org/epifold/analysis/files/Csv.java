package org.epifold.analysis.files;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.epifold.analysis.Numerals;

/** A table for a spreadsheet, after RFC 4180. A cell is text or a number; a number that is not finite is left empty. */
public record Csv(List<String> header, List<List<Object>> rows) {
    public Csv {
        header = List.copyOf(header);
        rows = List.copyOf(rows);
    }

    @Override
    public String toString() {
        return Stream.<List<?>>concat(Stream.of(header), rows.stream())
                .map(row -> row.stream().map(Csv::cell).collect(Collectors.joining(",", "", "\n")))
                .collect(Collectors.joining());
    }

    private static String cell(Object value) {
        if (value instanceof Number number) {
            return Double.isFinite(number.doubleValue()) ? Numerals.exact(number.doubleValue()) : "";
        }
        return text(value.toString());
    }

    /** Text that a spreadsheet reads as text: quoted where it must be, and never taken for a formula. */
    public static String text(String text) {
        String safe = !text.isEmpty()
                        && "=+-@\t\r".indexOf(text.stripLeading().concat(" ").charAt(0)) >= 0
                ? "'" + text
                : text;
        return safe.chars().anyMatch(c -> "\",;\t\r\n".indexOf(c) >= 0) ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
    }
}
