package org.epifold.language.internal.table;

import java.util.regex.Pattern;
import org.epifold.language.internal.syntax.Lexemes;

/**
 * A cell without the spaces around it.
 *
 * @param isNumeral whether it is meant as a number, whichever signs it uses
 * @param line in the file, from 1
 * @param column in the table, from 1
 */
record Cell(String text, boolean isNumeral, int line, int column) {
    private static final int LONGEST = 60;
    private static final Pattern NUMERAL = Pattern.compile("[+-]?[.,]?\\d[\\d.,' ]*([eE][+-]?\\d+)? ?%?");

    static Cell of(String raw, int line, int column) {
        StringBuilder plain = new StringBuilder();
        for (int i = 0; i < raw.length(); i++) {
            char c = raw.charAt(i);
            plain.append(Lexemes.isSpace(c) ? ' ' : c == '−' ? '-' : c == '’' ? '\'' : c);
        }
        String text = plain.toString().strip();
        return new Cell(text, text.length() <= LONGEST && NUMERAL.matcher(text).matches(), line, column);
    }

    boolean isBlank() {
        return text.isEmpty();
    }

    String quoted() {
        return '"' + (text.length() > LONGEST ? text.substring(0, LONGEST) + "..." : text) + '"';
    }

    String place() {
        return "on line " + line + ", column " + column;
    }
}
