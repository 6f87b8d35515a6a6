package org.epifold.language.internal.table;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Reads the numbers of one table. 1.234 and 1,234 mean two things each, so the table as a whole decides: a cell such as
 * 0,5 shows the decimal sign, and failing that the separator does. Where the two disagree, nothing is guessed.
 */
final class DecimalSign {
    private static final Pattern DOUBTFUL = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED = Pattern.compile("[+-]?([1-9]\\d{0,2}([.,' ])\\d{3}(\\2\\d{3})*|\\d*)");

    private final Set<Character> shown = new HashSet<>();
    private final char usual;

    /** @param usual the decimal sign that goes with the separator */
    DecimalSign(List<Cell> cells, char usual) {
        this.usual = usual;
        for (Cell cell : cells) {
            if (cell.isNumeral() && !DOUBTFUL.matcher(cell.text()).matches() && own(cell.text()) != 0) {
                shown.add(own(cell.text()));
            }
        }
    }

    /** The decimal sign that a number shows by itself: its last sign, unless that is repeated and so groups digits. */
    private static char own(String number) {
        int last = Math.max(number.lastIndexOf('.'), number.lastIndexOf(','));
        if (last < 0) {
            return 0;
        }
        char sign = number.charAt(last);
        return number.indexOf(sign) == last ? sign : sign == '.' ? ',' : '.';
    }

    double value(Cell cell) {
        if (!cell.isNumeral()) {
            throw noNumber(cell);
        }
        String text = cell.text();
        char sign = own(text);
        if (DOUBTFUL.matcher(text).matches()) {
            if (shown.size() == 1) {
                sign = shown.iterator().next();
            } else if (!shown.isEmpty() || sign != usual) {
                throw new TableException(
                        "decimal-comma",
                        "has " + cell.quoted() + " " + cell.place() + ", which may mean " + text.replace(',', '.')
                                + " or " + text.replaceAll("[.,]", "")
                                + ". Save it with decimal points, commas between cells, and no sign between"
                                + " thousands.");
            }
        }
        boolean percent = text.endsWith("%");
        String[] parts = text.replace("%", "").strip().split("[eE]");
        int point = sign == 0 ? -1 : parts[0].indexOf(sign);
        String whole = point < 0 ? parts[0] : parts[0].substring(0, point);
        String fraction = point < 0 ? "" : parts[0].substring(point + 1);
        if (!GROUPED.matcher(whole).matches() || !fraction.matches("\\d*")) {
            throw noNumber(cell);
        }
        String digits = whole.replaceAll("[.,' ]", "") + "." + fraction;
        double exponent = (parts.length > 1 ? Double.parseDouble(parts[1]) : 0) - (percent ? 2 : 0);
        double value = Double.parseDouble(digits + "e" + (int) exponent);
        if (!Double.isFinite(value)) {
            throw noNumber(cell);
        }
        return value;
    }

    private static TableException noNumber(Cell cell) {
        return new TableException(
                "not-a-number",
                cell.isBlank()
                        ? "has an empty cell " + cell.place() + ". Fill it in, with 0 if that is meant."
                        : "has " + cell.quoted() + " " + cell.place() + ", where a number is needed.");
    }
}
