package org.epifold.figures.internal.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Breaks a long formula into lines, before the signs that stand outside every group. */
public final class FormulaLines {
    /** Nobody reads a longer one typeset, and TeX cannot hold its fractions. */
    private static final int LONGEST = 12_000;

    private static final Pattern TOKEN = Pattern.compile("\\\\[A-Za-z]+|\\\\.|[-+={}]");

    private FormulaLines() {}

    /**
     * The lines in LaTeX; none if the formula is too long to typeset.
     *
     * @param width of a line, in ems. A term that is wider gets a line of its own
     */
    public static List<String> of(String latex, double width) {
        if (latex.length() > LONGEST) {
            return List.of();
        } else if (width(latex) <= width) {
            return List.of(latex);
        }
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder();
        double used = 0;
        for (String term : terms(latex)) {
            double more = width("{}" + term);
            if (used > width / 5 && used + more > width) {
                lines.add(line.toString());
                line = new StringBuilder("{}");
                used = 3;
            }
            line.append(term);
            used += more;
        }
        lines.add(line.toString());
        return lines;
    }

    private static double width(String latex) {
        return Typesetter.formula(latex, 1, Theme.LIGHT)
                .map(p -> p.width() - 0.4)
                .orElse(latex.length() / 4.0);
    }

    private static List<String> terms(String latex) {
        List<String> terms = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (Matcher token = TOKEN.matcher(latex); token.find(); ) {
            switch (token.group()) {
                case "{", "\\left", "\\begin" -> depth++;
                case "}", "\\right", "\\end" -> depth--;
                default -> {
                    String before = latex.substring(start, token.start()).strip();
                    if (depth == 0 && "+-=".contains(token.group()) && !before.matches("(?s)(.*[(^_=,])?")) {
                        terms.add(latex.substring(start, token.start()));
                        start = token.start();
                    }
                }
            }
        }
        terms.add(latex.substring(start));
        return terms;
    }
}
