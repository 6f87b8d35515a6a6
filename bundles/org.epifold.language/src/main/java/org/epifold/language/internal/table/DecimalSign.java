package org.epifold.language.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads the numbers of one table. 1.234 and 1,234 mean two things each, so the table as a whole decides: a cell such as
 * 0,5 shows the decimal sign, and failing that the separator does. Where the two disagree, nothing is guessed.
 */
final class DecimalSign {
    private static final Pattern DOUBTFUL = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED = Pattern.compile("[+-]?([1-9]\\d{0,2}([.,' ])\\d{3}(\\2\\d{3})*|\\d*)");
    private static final Pattern GROUPED_OTHERWISE = Pattern.compile("\\d[' ]\\d");

    private final List<Cell> cells;
    private final char separator;
    private final Set<Character> shown;

    /** Whether thousands are set apart as in 1'234 or 1 234, so that neither the point nor the comma does that. */
    private final boolean groupedOtherwise;

    /**
     * @param cells those that will be read, which count first
     * @param others the other values of the table
     */
    DecimalSign(List<Cell> cells, List<Cell> others, char separator) {
        this.cells = cells;
        this.separator = separator;
        Set<Character> own = shownBy(cells);
        shown = own.isEmpty() ? shownBy(others) : own;
        groupedOtherwise = Stream.concat(cells.stream(), others.stream())
                .anyMatch(cell -> GROUPED_OTHERWISE.matcher(cell.text()).find() && isWellFormed(cell));
    }

    /** An ordinal such as "1." shows nothing. */
    private static Set<Character> shownBy(List<Cell> cells) {
        return cells.stream()
                .filter(cell -> own(cell.text()) != 0 && !cell.text().endsWith("."))
                .filter(cell -> !isDoubtful(cell) && isWellFormed(cell))
                .map(cell -> own(cell.text()))
                .collect(Collectors.toSet());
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

    private static boolean isDoubtful(Cell cell) {
        return DOUBTFUL.matcher(cell.text()).matches();
    }

    /** Whether it is a number under some decimal sign, which a date or 1,2,3 is not. */
    static boolean isWellFormed(Cell cell) {
        return !Double.isNaN(alone(cell));
    }

    /** What a cell means if no other is asked, with 1.234 as a decimal fraction; NaN if it holds no number. */
    static double alone(Cell cell) {
        return cell.isNumeral() ? parse(cell.text(), own(cell.text())) : Double.NaN;
    }

    /** @throws TableException if the cell holds no number, or one that may mean two things */
    double value(Cell cell) {
        char sign = own(cell.text());
        if (isDoubtful(cell)) {
            if (shown.size() == 1) {
                sign = shown.iterator().next();
            } else if (!groupedOtherwise && (!shown.isEmpty() || sign != (separator == ';' ? ',' : '.'))) {
                throw new TableException(
                        "decimal-comma",
                        "has " + cell.quoted() + " " + cell.place() + ", which may mean "
                                + cell.text().replace(',', '.') + " or " + thousands(cell)
                                + ". Save it with decimal points, commas between cells, and no sign between"
                                + " thousands.");
            }
        }
        double value = cell.isNumeral() ? parse(cell.text(), sign) : Double.NaN;
        if (!Double.isFinite(value)) {
            throw new TableException(
                    "not-a-number",
                    cell.isBlank()
                            ? "has an empty cell " + cell.place() + ". Fill it in, with 0 if that is meant."
                            : "has " + cell.quoted() + " " + cell.place() + ", where a number is needed.");
        }
        return value;
    }

    /** What to warn of if a point was taken as decimal although neither a cell nor the separator shows that it is. */
    Optional<String> doubt() {
        return cells.stream()
                .filter(cell -> shown.isEmpty() && !groupedOtherwise && separator != ',' && separator != ';')
                .filter(DecimalSign::isDoubtful)
                .findFirst()
                .map(cell -> "has " + cell.quoted() + " " + cell.place() + ", and nothing shows that its point is"
                        + " decimal, as it is read. If " + thousands(cell) + " is meant, save the table with no sign"
                        + " between thousands. If not, write " + cell.text() + "0.");
    }

    private static String thousands(Cell cell) {
        return cell.text().replaceAll("[.,]", "");
    }

    /** NaN if the signs of a numeral do not fit. */
    private static double parse(String text, char sign) {
        boolean percent = text.endsWith("%");
        String[] parts = text.replace("%", "").strip().split("[eE]");
        int point = sign == 0 ? -1 : parts[0].indexOf(sign);
        String whole = point < 0 ? parts[0] : parts[0].substring(0, point);
        String fraction = point < 0 ? "" : parts[0].substring(point + 1);
        if (!GROUPED.matcher(whole).matches() || !fraction.chars().allMatch(Character::isDigit)) {
            return Double.NaN;
        }
        String digits = whole.replaceAll("[.,' ]", "") + "." + fraction;
        double exponent = (parts.length > 1 ? Double.parseDouble(parts[1]) : 0) - (percent ? 2 : 0);
        return Double.parseDouble(digits + "e" + (int) exponent);
    }
}
