package org.epifold.figures.internal.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Breaks a long formula into lines: before signs, and failing that between factors. A fraction, a root or a growing
 * bracket that is wider than a line is first written with plain brackets, inside which a line can break.
 */
public final class FormulaLines {
    /** Nobody reads a longer one typeset. */
    private static final int LONGEST = 12_000;

    private static final Pattern TOKEN = Pattern.compile("\\\\[A-Za-z]+|\\\\.|[-+={}]");
    private static final Set<String> OPENING = Set.of("{", "\\left", "\\begin");
    private static final Set<String> CLOSING = Set.of("}", "\\right", "\\end");
    private static final String TIMES = "\\,";
    private static final String OVER = "\\Big";
    /** What a continued line loses to its indentation, in ems. */
    private static final double INDENT = 2;

    private FormulaLines() {}

    /**
     * The lines in LaTeX; none if the formula is too long to typeset.
     *
     * @param width of a line, in ems. What cannot be broken, such as a matrix, may be wider
     */
    public static List<String> of(String latex, double width) {
        if (latex.length() > LONGEST) {
            return List.of();
        } else if (width(latex) <= width) {
            return List.of(latex);
        }
        double room = width - INDENT;
        List<String> pieces = split(opened(latex, room), Set.of("+", "-", "=", OVER)).stream()
                .flatMap(term -> width(term) > room ? split(term, Set.of(TIMES)).stream() : Stream.of(term))
                .toList();
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder();
        for (String piece : pieces) {
            if (width(line + piece) > (lines.isEmpty() ? width : room) && width(line.toString()) > width / 5) {
                lines.add(line.toString());
                line = new StringBuilder(piece.startsWith(TIMES) ? "{}\\times" : "{}");
            }
            line.append(piece);
        }
        lines.add(line.toString());
        return lines;
    }

    private static double width(String latex) {
        return Typesetter.formula(latex, 1, Theme.LIGHT)
                .map(p -> p.width() - 0.4)
                .orElse(latex.length() / 4.0);
    }

    private static String opened(String latex, double room) {
        StringBuilder out = new StringBuilder();
        int done = 0;
        for (MatchResult token : outside(latex, Set.of("\\frac", "\\sqrt", "\\left"))) {
            boolean fraction = token.group().equals("\\frac");
            boolean bracket = token.group().equals("\\left");
            int first = end(latex, bracket ? token.start() : token.end());
            int last = fraction ? end(latex, first) : bracket ? first + 1 : first;
            if (!latex.startsWith(bracket ? "(" : "{", token.end())
                    || last > latex.length()
                    || (fraction && !latex.startsWith("{", first))
                    || width(latex.substring(token.start(), last)) <= room) {
                continue;
            }
            String inside = opened(latex.substring(token.end() + 1, first - (bracket ? "\\right".length() : 1)), room);
            String plain;
            if (fraction) {
                plain = "\\Bigl[" + inside + "\\Bigr]" + OVER + "/\\Bigl["
                        + opened(latex.substring(first + 1, last - 1), room) + "\\Bigr]";
            } else {
                plain = bracket
                        ? "\\Bigl(" + inside + "\\Bigr" + latex.charAt(first)
                        : "\\Bigl[" + inside + "\\Bigr]^{1/2}";
            }
            // A factor that follows must not seem to be part of the divisor.
            boolean followed = !bracket && !latex.substring(last).matches("(?s)\\s*([-+=<>].*)?");
            out.append(latex, done, token.start()).append(followed ? "\\Bigl(" + plain + "\\Bigr)" : plain);
            done = last;
        }
        return out + latex.substring(done);
    }

    /** The place just past the token that closes the group which opens here. */
    private static int end(String latex, int start) {
        int depth = 0;
        for (Matcher token = TOKEN.matcher(latex).region(Math.min(start, latex.length()), latex.length());
                token.find(); ) {
            depth += step(token.group());
            if (depth == 0) {
                return token.end();
            }
        }
        return latex.length() + 1;
    }

    /** Those of the wanted tokens that stand outside every group. */
    private static List<MatchResult> outside(String latex, Set<String> wanted) {
        List<MatchResult> found = new ArrayList<>();
        int depth = 0;
        for (Matcher token = TOKEN.matcher(latex); token.find(); depth += step(token.group())) {
            if (depth == 0 && wanted.contains(token.group())) {
                found.add(token.toMatchResult());
            }
        }
        return found;
    }

    private static int step(String token) {
        return OPENING.contains(token) ? 1 : CLOSING.contains(token) ? -1 : 0;
    }

    private static List<String> split(String latex, Set<String> before) {
        List<String> pieces = new ArrayList<>();
        int start = 0;
        for (MatchResult token : outside(latex, before)) {
            String piece = latex.substring(start, token.start());
            // A sign after an opening bracket belongs to what follows.
            if (!piece.strip().matches("(?s)(.*[(\\[^_=,])?")) {
                pieces.add(piece);
                start = token.start();
            }
        }
        pieces.add(latex.substring(start));
        return pieces;
    }
}
