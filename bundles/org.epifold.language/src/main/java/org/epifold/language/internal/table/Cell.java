package org.epifold.language.internal.table;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.epifold.expression.text.Names;
import org.epifold.language.internal.syntax.Lexemes;

/**
 * A cell without the spaces around it.
 *
 * @param isNumeral whether it is meant as a number, whichever signs it uses
 * @param line in the file, from 1
 * @param row as a spreadsheet shows it, from 1; it is the line unless a cell above holds a line break
 * @param column from 1
 */
record Cell(String text, boolean isNumeral, int line, int row, int column) {
    private static final int LONGEST = 60;
    private static final Pattern NUMERAL = Pattern.compile("[+-]?[.,]?\\d[\\d.,' ]*([eE][+-]?\\d+)? ?%?");
    private static final Pattern MISSING = Pattern.compile("(?i)#?n[./]?a\\.?|nan|null|[+-]?inf|#\\S+[!?]|[-–—.?:…]+");
    private static final Pattern GAPS = Pattern.compile("[\\s_.–-]+");

    static Cell of(String raw, int line, int row, int column) {
        StringBuilder plain = new StringBuilder();
        for (int i = 0; i < raw.length(); i++) {
            char c = raw.charAt(i);
            plain.append(Lexemes.isSpace(c) && c != '\t' ? ' ' : c == '−' ? '-' : c == '’' ? '\'' : c);
        }
        String text = plain.toString().strip();
        return new Cell(text, text.length() <= LONGEST && NUMERAL.matcher(text).matches(), line, row, column);
    }

    /** "Young adult" is young_adult. */
    static String folded(String label) {
        return GAPS.matcher(Names.normalise(label).toLowerCase(Locale.ROOT)).replaceAll("_");
    }

    String folded() {
        return folded(text);
    }

    static boolean hasNumber(List<Cell> cells) {
        return cells.stream().anyMatch(Cell::isNumeral);
    }

    static long filled(List<Cell> cells) {
        return cells.stream().filter(cell -> !cell.isBlank()).count();
    }

    static List<String> texts(List<Cell> cells) {
        return cells.stream().map(Cell::text).toList();
    }

    /** A cell of the same row. */
    Cell beside(String other, int otherColumn) {
        return of(other, line, row, otherColumn);
    }

    boolean isBlank() {
        return text.isEmpty();
    }

    boolean isWord() {
        return !isNumeral && !isBlank();
    }

    /** Whether it stands for a value that is not known, as NA does. */
    boolean isMissing() {
        return MISSING.matcher(text).matches();
    }

    String quoted() {
        return '"' + (text.length() > LONGEST ? text.substring(0, LONGEST) + "..." : text) + '"';
    }

    String place() {
        return "on line " + line + ", column " + column;
    }
}
