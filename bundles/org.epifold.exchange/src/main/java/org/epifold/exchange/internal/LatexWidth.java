package org.epifold.exchange.internal;

import java.util.Arrays;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Estimates, a little on the high side, how wide TeX sets a formula. It turns the formula into dots of equal width. */
final class LatexWidth {
    private static final double DOTS_IN_AN_EM = 10;
    private static final Pattern TOKEN = Pattern.compile("\\\\(?:begin|end)\\{cases}|\\\\[A-Za-z]+|\\\\.|(?s:.)");
    private static final Pattern GROUP =
            Pattern.compile("/\\{(\\.*)}\\{(\\.*)}|_\\{(\\.*)}|(?<![/_}])\\{(\\.*)}|\\(([.;]*)\\)");

    private LatexWidth() {}

    /** In ems. */
    static double of(String latex) {
        String dots = TOKEN.matcher(latex).replaceAll(token -> sketch(token.group()));
        for (String before = ""; !dots.equals(before); ) {
            before = dots;
            dots = GROUP.matcher(dots).replaceAll(group -> ".".repeat(width(group)));
        }
        return dots.length() / DOTS_IN_AN_EM;
    }

    /** A fraction begins with a slash and a script with an underscore. Cases are in brackets, with semicolons. */
    private static String sketch(String token) {
        return switch (token) {
            case "{", "}" -> token;
            case "\\frac" -> "/";
            case "_", "^" -> "_";
            case "\\begin{cases}" -> "(";
            case "\\\\" -> ";";
            case "\\end{cases}" -> ")";
            case " ",
                    "$",
                    "\\allowbreak",
                    "\\text",
                    "\\mathit",
                    "\\mathrm",
                    "\\textit",
                    "\\textrm",
                    "\\texttt",
                    "\\operatorname" -> "";
            case "\\,", ",", ".", "\\left", "\\right" -> "...";
            default -> ".".repeat(dots(token));
        };
    }

    private static int dots(String token) {
        if (token.matches("\\\\(arc...|...h|min|max|exp|log|sin|cos|tan)")) {
            return 5 * token.length();
        } else if (token.matches("[-+=<>&MWmw]|\\\\(.eq|times|wedge|vee|sqrt)")) {
            return Character.isLetter(token.charAt(0)) ? 10 : 13;
        } else if (token.codePointAt(0) > 0x17f) {
            // It may be shown by its number.
            return 45;
        }
        return Character.isUpperCase(token.charAt(0)) ? 8 : token.startsWith("\\") ? 7 : 5;
    }

    private static int width(MatchResult group) {
        if (group.group(1) != null) {
            return 3 + Math.max(group.group(1).length(), group.group(2).length());
        } else if (group.group(3) != null) {
            return 1 + 4 * group.group(3).length() / 5;
        } else if (group.group(4) != null) {
            return group.group(4).length();
        }
        // The widest value and the widest condition may be in different rows.
        int[] rows = Arrays.stream(group.group(5).split(";"))
                .mapToInt(String::length)
                .sorted()
                .toArray();
        return 10 + 3 * rows[rows.length - 1] / 2;
    }
}
