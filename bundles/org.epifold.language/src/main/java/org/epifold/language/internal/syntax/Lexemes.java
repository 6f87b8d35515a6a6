package org.epifold.language.internal.syntax;

import org.epifold.expression.text.Names;

/** What the text of a token means. */
public final class Lexemes {
    static final String DASHES = "-−–‐‑";
    static final String RAISED_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    private Lexemes() {}

    /** A name without its backquotes, in its one spelling. */
    public static String name(String text) {
        return Names.normalise(text.startsWith("`") ? text.substring(1, text.length() - 1) : text);
    }

    /** A backslash stands for itself unless a quote or another backslash follows, so Windows paths can be pasted. */
    public static String string(String text) {
        StringBuilder words = new StringBuilder();
        for (int i = 1; i < text.length() - 1; i++) {
            i += isEscape(text, i) ? 1 : 0;
            words.append(text.charAt(i));
        }
        return words.toString();
    }

    static boolean isEscape(String text, int offset) {
        return text.startsWith("\\\"", offset) || text.startsWith("\\\\", offset);
    }

    /** A number, written on the line or raised. */
    static double number(String text) {
        char[] plain = text.toCharArray();
        for (int i = 0; i < plain.length; i++) {
            int digit = RAISED_DIGITS.indexOf(plain[i]);
            if (digit >= 0) {
                plain[i] = (char) ('0' + digit);
            } else if (plain[i] == '⁻' || DASHES.indexOf(plain[i]) >= 0) {
                plain[i] = '-';
            }
        }
        return Double.parseDouble(new String(plain));
    }

    /** Spaces of every width, and the invisible marks that come along with pasted text. */
    public static boolean isSpace(int character) {
        return Character.isWhitespace(character)
                || Character.isSpaceChar(character)
                || character == 0x1A
                || character == 0x85
                || Character.getType(character) == Character.FORMAT;
    }
}
