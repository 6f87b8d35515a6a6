package org.epifold.exchange.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.epifold.analysis.AnalysisException;
import org.epifold.exchange.internal.syntax.Lexer.Sort;
import org.epifold.exchange.internal.syntax.Lexer.Token;
import org.epifold.exchange.internal.syntax.Node.Kind;
import org.epifold.model.SourceRange;

/**
 * The displayed equations of a LaTeX file. A name is one letter with its subscript, and names side by side are
 * multiplied. Only displays that hold a derivative by time must be understood; others may define a name.
 */
final class LatexParser extends Parser {
    private static final Pattern DISPLAY =
            Pattern.compile("(?s)\\\\begin\\{((?:align|alignat|flalign|equation|eqnarray|gather|multline"
                    + "|displaymath)\\*?)\\}(.*?)(?:\\\\end\\{\\1\\}|\\z)"
                    + "|(?<!\\\\)\\\\\\[(.*?)(?:\\\\\\]|\\z)|\\$\\$(.*?)(?:\\$\\$|\\z)");
    private static final Pattern LAYOUT =
            Pattern.compile("\\\\(?:label|tag)\\{[^}]*+\\}|\\\\begin\\{(?:array|alignedat)\\}\\{[^}]*+\\}"
                    + "|\\\\(?:begin|end)\\{(?:aligned|split|d?cases|array|gathered|alignedat)\\}"
                    + "|\\\\left\\\\\\{(?=\\s*+\\\\begin)|\\\\right\\."
                    + "|\\\\(?:left|right|[bB]igg?[lr]?|q?quad|nonumber|notag"
                    + "|displaystyle)(?![a-zA-Z])|\\\\[,;:! ]|[&~\\s]");
    private static final Pattern TOKEN =
            Pattern.compile("(?<row>\\\\\\\\(?:\\[[\\d.]++\\w\\w\\])?)|(?<number>\\d++(?:\\.\\d++)?)"
                    + "|\\\\(?:mathrm|text|rm|mathit|operatorname)\\{(?<word>[a-zA-Z]++)\\}"
                    + "|\\\\[a-zA-Z]++|\\\\?(?s:.)");
    private static final String GREEK =
            "(?i)\\\\(var)?(alpha|beta|gamma|delta|epsilon|zeta|eta|theta|iota|kappa|lambda|mu|nu"
                    + "|xi|pi|rho|sigma|tau|upsilon|phi|chi|psi|omega)";
    private static final Pattern DERIVATIVE =
            Pattern.compile("\\\\dot(?![a-z])|\\\\partial|'|\\\\prime|d\\}?\\s*+t\\s*+[}=&]");

    private LatexParser(List<Token> tokens) {
        super(Language.LATEX, tokens);
    }

    static Node script(Source source) {
        String text = Pattern.compile("(?<!\\\\)%.*")
                .matcher(source.text)
                .replaceAll(comment -> " ".repeat(comment.group().length()));
        List<Node> statements = new ArrayList<>();
        Matcher display = DISPLAY.matcher(text);
        List<int[]> spans = new ArrayList<>();
        while (display.find()) {
            int group = display.group(2) != null ? 2 : display.group(3) != null ? 3 : 4;
            spans.add(new int[] {display.start(group), display.end(group)});
        }
        for (int[] span : spans.isEmpty() ? List.of(new int[] {0, text.length()}) : spans) {
            boolean needed = DERIVATIVE.matcher(text).region(span[0], span[1]).find();
            for (List<Token> row : rows(source, text, span[0], span[1])) {
                row.add(new Token(
                        Sort.END,
                        "the end of the equation",
                        true,
                        0,
                        row.get(row.size() - 1).at()));
                LatexParser parser = new LatexParser(row);
                try {
                    statements.add(parser.statement());
                } catch (AnalysisException fault) {
                    if (needed) {
                        throw fault;
                    }
                    // Whatever this defines must not pass for a parameter.
                    parser.position = 0;
                    Node name = parser.peek().type() == Sort.NAME ? parser.timed(parser.symbol()) : null;
                    if (name != null && parser.sees("=")) {
                        statements.add(assign(
                                name,
                                Node.of(
                                        Kind.OTHER,
                                        "this definition",
                                        fault.diagnostic().range())));
                    }
                }
            }
        }
        return Node.of(Kind.BLOCK, "", SourceRange.START, statements);
    }

    /** The equations of a display. A row without an equals sign continues the one before. */
    private static List<List<Token>> rows(Source source, String text, int from, int to) {
        List<List<Token>> rows = new ArrayList<>();
        List<Token> row = new ArrayList<>();
        Matcher layout = LAYOUT.matcher(text);
        Matcher next = TOKEN.matcher(text);
        int at = from;
        while (at <= to) {
            if (at < to && layout.region(at, to).lookingAt()) {
                at = layout.end();
            } else if (at == to || !next.region(at, to).lookingAt() || next.group("row") != null) {
                if (!rows.isEmpty() && row.stream().noneMatch(token -> token.is("="))) {
                    rows.get(rows.size() - 1).addAll(row);
                } else if (!row.isEmpty()) {
                    rows.add(row);
                }
                row = new ArrayList<>();
                at = at == to ? to + 1 : next.end();
            } else {
                String word = next.group("word") != null ? next.group("word") : next.group();
                boolean name = word.matches("\\p{L}+") || word.matches(GREEK);
                Sort type = next.group("number") != null ? Sort.NUMBER : name ? Sort.NAME : Sort.SIGN;
                row.add(new Token(
                        type,
                        name ? word.replace("\\", "") : word.replaceFirst("\\\\[dt]frac", "\\\\frac"),
                        false,
                        0,
                        source.range(at, next.end())));
                at = next.end();
            }
        }
        return rows;
    }

    @Override
    Node statement() {
        SourceRange at = peek().at();
        boolean derivative = true;
        Node name;
        if (take("\\frac")) {
            expect("{");
            expect("d");
            Node above = sees("}") ? null : timed(symbol());
            List.of("}", "{", "d", "t", "}").forEach(this::expect);
            name = above == null ? symbol() : above;
        } else if (take("\\dot")) {
            boolean braced = take("{");
            name = symbol();
            if (braced) {
                expect("}");
                name = subscripted(name);
            }
        } else {
            name = symbol();
            derivative = take("'");
            name = subscripted(name);
        }
        if (!derivative && sees("(") && peek(1).is("0")) {
            List.of("(", "0", ")", "=").forEach(this::expect);
            return closed(Node.of(Kind.START, name.text(), at, sum()));
        }
        timed(name);
        expect("=");
        return closed(derivative ? Node.of(Kind.DERIVATIVE, name.text(), at, sum()) : assign(name, sum()));
    }

    private Node closed(Node statement) {
        take(",", ".", ";");
        return ended(statement);
    }

    private Node timed(Node name) {
        if (sees("(") && peek(1).is("t") && peek(2).is(")")) {
            position += 3;
            return Node.of(Kind.NAME, name.text(), name.at(), nothing());
        }
        return name;
    }

    private Node symbol() {
        return subscripted(name());
    }

    private Node subscripted(Node name) {
        if (!take("_")) {
            return name;
        }
        StringBuilder text = new StringBuilder(name.text()).append('_');
        boolean braced = take("{");
        do {
            if (peek().type() == Sort.SIGN
                    || peek().type() == Sort.END
                    || (!braced && peek().text().matches("\\d.+"))) {
                throw unexpected();
            }
            text.append(next().text());
        } while (braced && !take("}"));
        return Node.of(Kind.NAME, text.toString(), name.at());
    }

    private Node sum() {
        return nested(false, () -> {
            SourceRange at = peek().at();
            take("+");
            Node sum = take("-") ? Node.of(Kind.OPERATION, "-", at, product()) : product();
            while (sees("+", "-")) {
                sum = operation(next().text(), sum, product());
            }
            return sum;
        });
    }

    private Node product() {
        Node product = power();
        while (true) {
            if (take("/")) {
                product = operation("/", product, power());
                if (startsFactor()) {
                    throw Source.unsupported("a / b c may divide or multiply by c; write it with \\frac", peek().at());
                }
            } else if (take("\\cdot", "\\times", "*") || (startsFactor() && peek().type() != Sort.NUMBER)) {
                product = operation("*", product, power());
            } else {
                return product;
            }
        }
    }

    private boolean startsFactor() {
        return peek().type() != Sort.END
                && !sees("+", "-", "/", "*", "\\cdot", "\\times", ")", "]", "}", "\\}", ",", ".", ";", "=");
    }

    private Node power() {
        Node base = factor();
        if (!take("^")) {
            return base;
        } else if (!sees("{") && peek().text().matches("\\d.+")) {
            throw unexpected();
        }
        Node exponent = sees("{") || peek().type() == Sort.NUMBER ? factor() : name();
        return base.is(Kind.NAME, "e") ? EndParser.call("exp", exponent) : operation("^", base, exponent);
    }

    private Node factor() {
        Token token = peek();
        if (token.type() == Sort.NUMBER) {
            return leaf(Kind.NUMBER, next());
        } else if (token.type() == Sort.NAME && !token.text().matches("exp|ln|log|sin|cos|tanh?|min|max")) {
            Node name = timed(symbol());
            if (sees("(") && peek(1).is("t")) {
                throw Source.unsupported(name.text() + "(t ...) may be a delay or a product", name.at());
            } else if (sees("(")) {
                // With one name in them, the parentheses would be idle in a product.
                int open = position++;
                boolean alone = peek().type() == Sort.NAME && timed(symbol()).kind() == Kind.NAME && sees(")", ",");
                position = open;
                if (alone) {
                    throw Source.unsupported(name.text() + "(...) seems to be a function; write it out", name.at());
                }
            }
            return name;
        } else if (take("\\frac")) {
            return operation("/", group(), group());
        } else if (token.text().matches("\\\\?(exp|ln|log|sin|cos|tanh?)") || (sees("\\sqrt") && peek(1).is("{"))) {
            next();
            return EndParser.call(token.text().replace("\\", ""), group());
        }
        return group();
    }

    private Node group() {
        int kind = List.of("(", "[", "{", "\\{").indexOf(peek().text());
        if (kind < 0) {
            throw unexpected();
        }
        next();
        Node inner = sum();
        expect(List.of(")", "]", "}", "\\}").get(kind));
        return Node.of(Kind.BLOCK, "", inner.at(), inner);
    }
}
