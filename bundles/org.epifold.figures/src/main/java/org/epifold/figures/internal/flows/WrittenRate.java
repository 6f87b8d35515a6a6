package org.epifold.figures.internal.flows;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.epifold.expression.text.Latex;
import org.epifold.expression.text.Names;

/**
 * Typesets a rate from its text. The graph has only the expanded copies, which have lost the loop's subscripts, the
 * sums over an index and the modeller's functions.
 */
final class WrittenRate {
    private static final Pattern TOKEN =
            Pattern.compile("//.*|/\\*(?s:.*?)\\*/|`[^`]*`|(\\d+\\.\\d+|\\.?\\d+)([eE][-+]?\\d+)?"
                    + "|[\\p{L}_][\\p{L}\\p{M}\\d_₀-₉]*|\\*\\*|\\.\\.|[<>=!]=|[^\\s\\h]");
    /** A longer rate is cut short; it would dwarf the diagram. */
    private static final int MOST_TOKENS = 90;

    private static final Map<String, List<String>> SPELLINGS = Map.of(
            "−",
            List.of("-"),
            "–",
            List.of("-"),
            "·",
            List.of("*"),
            "⋅",
            List.of("*"),
            "×",
            List.of("*"),
            "**",
            List.of("^"),
            "²",
            List.of("^", "2"),
            "³",
            List.of("^", "3"));
    private static final Map<String, String> SIGNS = Map.ofEntries(
            Map.entry("+", " + "),
            Map.entry("-", " - "),
            Map.entry(",", ", "),
            Map.entry("<", " < "),
            Map.entry(">", " > "),
            Map.entry("<=", " \\leq "),
            Map.entry(">=", " \\geq "),
            Map.entry("==", " = "),
            Map.entry("!=", " \\neq "),
            Map.entry("and", " \\wedge "),
            Map.entry("or", " \\vee "),
            Map.entry("not", " \\neg "),
            Map.entry("in", " \\in "),
            Map.entry("..", " \\ldots "),
            Map.entry("…", " \\cdots "));

    private final Deque<String> tokens = new ArrayDeque<>();
    private final Latex names;

    /** A factor, and the same without its outer brackets, for where a fraction or an exponent groups it. */
    private record Factor(String latex, String bare) {
        Factor(String latex) {
            this(latex, latex);
        }
    }

    private WrittenRate(String text, Latex names) {
        this.names = names;
        TOKEN.matcher(text)
                .results()
                .map(MatchResult::group)
                .filter(token -> !token.startsWith("//") && !token.startsWith("/*"))
                .flatMap(token -> SPELLINGS.getOrDefault(token, List.of(token)).stream())
                .limit(MOST_TOKENS + 1)
                .forEach(tokens::add);
        if (tokens.size() > MOST_TOKENS) {
            while (tokens.size() > MOST_TOKENS / 3
                    && (tokens.size() > MOST_TOKENS / 2
                            || !List.of("+", "-", "*").contains(tokens.getLast()))) {
                tokens.removeLast();
            }
            tokens.add("…");
        }
    }

    static String latex(String text, Latex names) {
        return new WrittenRate(text, names).until("").strip();
    }

    /** Terms and the signs between them, up to a closing token, which is dropped. */
    private String until(String closing) {
        StringBuilder out = new StringBuilder();
        while (!tokens.isEmpty() && !take(closing)) {
            out.append(SIGNS.containsKey(tokens.getFirst()) ? SIGNS.get(tokens.removeFirst()) : term());
        }
        return out.toString();
    }

    private String term() {
        String done = "";
        Factor top = power();
        while (true) {
            if (take("/")) {
                top = new Factor("\\frac{" + top.bare() + "}{" + power().bare() + "}");
            } else if (take("*")) {
                String next = power().latex();
                String space = next.matches("(?s)[\\d.].*") ? " \\cdot " : " \\, ";
                if (top.latex().startsWith("\\frac") && !space.contains("cdot")) {
                    done += top.latex() + space;
                    top = new Factor(next);
                } else {
                    top = new Factor(top.latex() + space + next);
                }
            } else {
                return done + top.latex();
            }
        }
    }

    private Factor power() {
        if (take("-")) {
            return bracketed("-" + power().latex());
        }
        Factor base = primary();
        if (!take("^")) {
            return base;
        }
        boolean loose = base.latex().contains("\\sum") || base.latex().contains("10^");
        return new Factor((loose ? bracketed(base.bare()) : base).latex() + "^{" + power().bare() + "}");
    }

    private Factor primary() {
        String token = tokens.isEmpty() ? "…" : tokens.removeFirst();
        if (token.equals("(")) {
            return bracketed(until(")"));
        } else if (token.matches("\\.?\\d.*")) {
            return new Factor(Latex.numeral(token));
        } else if (SIGNS.containsKey(token)) {
            return new Factor(SIGNS.get(token));
        }
        String name = Names.normalise(token.replace("`", ""));
        if (take("(")) {
            return call(name);
        }
        String symbol = names.symbol(name);
        if (take("[")) {
            String subscripts = until("]");
            boolean has = symbol.contains("_{") && !symbol.startsWith("\\text");
            symbol = (has ? symbol.substring(0, symbol.length() - 1) + "," : symbol + "_{") + subscripts + "}";
        }
        return new Factor(symbol);
    }

    private Factor call(String function) {
        if (function.equals("sum")) {
            String range = until(",");
            String body = until(")");
            // The members of a whole index are told below the diagram.
            String over = range.contains("\\ldots") ? range : range.replaceFirst(" \\\\in .*", "");
            boolean terms = body.replaceAll("_\\{[^{}]*}", "").matches("(?s).* [-+] .*");
            return new Factor("{\\textstyle\\sum_{" + over + "}} "
                    + (terms ? bracketed(body).latex() : body));
        }
        String arguments = until(")");
        return switch (function) {
            case "sqrt" -> new Factor("\\sqrt{" + arguments + "}");
            case "abs" -> new Factor("\\left|" + arguments + "\\right|");
            default ->
                new Factor((function.matches("[a-z]{2,}\\d*")
                                        && Latex.plain(function).equals(function)
                                ? "\\mathrm{" + function + "}"
                                : Latex.name(function))
                        + bracketed(arguments).latex());
        };
    }

    private static Factor bracketed(String inside) {
        return new Factor(Latex.bracket(inside), inside);
    }

    private boolean take(String token) {
        return token.equals(tokens.peekFirst()) && tokens.remove(token);
    }
}
