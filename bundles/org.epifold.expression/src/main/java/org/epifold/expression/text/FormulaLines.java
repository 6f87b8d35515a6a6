package org.epifold.expression.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Breaks a long formula into lines: before signs, and failing that between factors or after commas. A fraction, a root
 * or a growing bracket that is wider than a line is first written with plain brackets, inside which a line can break.
 */
public final class FormulaLines {
    private static final Pattern TOKEN = Pattern.compile("\\\\[A-Za-z]+|\\\\.|[-+={},]");
    private static final Set<String> OPENING = Set.of("{", "\\left", "\\begin");
    private static final Set<String> CLOSING = Set.of("}", "\\right", "\\end");
    private static final String TIMES = "\\,";
    private static final String OVER = "\\Big";
    /** What a continued line loses to its indentation, in ems. */
    private static final double INDENT = 2;

    private final ToDoubleFunction<String> ruler;

    /** The ruler gives the width of a formula in ems. */
    public FormulaLines(ToDoubleFunction<String> ruler) {
        this.ruler = ruler;
    }

    /**
     * The lines in LaTeX.
     *
     * @param width of a line, in ems. What cannot be broken, such as a matrix, may be wider
     */
    public List<String> of(String latex, double width) {
        if (width(latex) <= width) {
            return List.of(latex);
        }
        double room = width - INDENT;
        List<String> pieces = split(opened(latex, room), Set.of("+", "-", "=", "\\wedge", "\\vee", OVER)).stream()
                .flatMap(term ->
                        width(term) > room ? split(term, Set.of(TIMES, "\\cdot", ",")).stream() : Stream.of(term))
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

    private double width(String latex) {
        return ruler.applyAsDouble(latex);
    }

    private String opened(String latex, double room) {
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
            int place = token.group().equals(",") ? token.end() : token.start();
            String piece = latex.substring(start, place);
            // A sign after an opening bracket belongs to what follows.
            if (place == token.end() || !piece.strip().matches("(?s)(.*[(\\[^_=,])?")) {
                pieces.add(piece);
                start = place;
            }
        }
        pieces.add(latex.substring(start));
        return pieces;
    }
}
