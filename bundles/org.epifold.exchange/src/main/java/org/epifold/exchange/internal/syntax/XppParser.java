package org.epifold.exchange.internal.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.epifold.exchange.internal.syntax.Lexer.Sort;
import org.epifold.exchange.internal.syntax.Lexer.Token;
import org.epifold.exchange.internal.syntax.Node.Kind;
import org.epifold.model.SourceRange;
import org.jspecify.annotations.Nullable;

/** The {@code .ode} files of XPPAUT, line by line. Case does not matter in them, so a name keeps its first spelling. */
final class XppParser extends Parser {
    private static final Pattern LINE = Pattern.compile("(?:[^\\n\\\\]++|\\\\ *+\\n?)++");
    private static final String BUILT_IN =
            "t|pi|if|then|else|exp|ln|log|log10|sqrt|abs|a?(sin|cos|tan)h?|min|max|heav|flr";

    private final Map<String, String> spellings;

    private XppParser(List<Token> tokens, Map<String, String> spellings) {
        super(Language.XPPAUT, tokens);
        this.spellings = spellings;
    }

    static Node script(Source source) {
        List<Node> statements = new ArrayList<>();
        Map<String, String> spellings = new HashMap<>();
        Matcher line = LINE.matcher(source.text);
        while (line.find()) {
            String text = line.group().strip().toLowerCase(Locale.ROOT);
            if (text.matches("d|done\\b.*")) {
                break;
            } else if (text.startsWith("#include")
                    || text.matches("(?s)@.*\\b(meth\\w* *= *d|t0 *= *(?!0[.0]*(\\s|,|$))\\S).*")) {
                throw Source.unsupported(
                        "#include, discrete time and t0 are not read", source.range(line.start(), line.end()));
            } else if (!text.matches("(?s)|[#@\"].*|(aux|set|only|b|bdry|bndry) +[^=\\s].*")) {
                XppParser parser =
                        new XppParser(Lexer.tokens(source, Language.XPPAUT, line.start(), line.end()), spellings);
                statements.addAll(parser.ended(parser.statement()).parts());
            }
        }
        return Node.of(Kind.BLOCK, "", SourceRange.START, statements);
    }

    @Override
    Node statement() {
        Token first = peek();
        SourceRange at = first.at();
        String word = first.text().toLowerCase(Locale.ROOT);
        List<Node> found = new ArrayList<>();
        if (first.type() == Sort.NAME && peek(1).spaced() && peek(1).type() != Sort.SIGN) {
            if (!word.matches("p|par\\w*|n|num\\w*|i|init\\w*")) {
                throw Source.unsupported("the statement " + word + " is not read", at);
            }
            next();
            while (peek().type() != Sort.END) {
                Node name = spelt(name());
                Node value = number();
                found.add(
                        word.startsWith("i")
                                ? Node.of(Kind.START, name.text(), name.at(), value)
                                : assign(name, value));
                take(",");
            }
        } else if (word.startsWith("d") && peek(1).is("/") && peek(2).text().equalsIgnoreCase("dt")) {
            position += 3;
            found.add(Node.of(
                    Kind.DERIVATIVE,
                    spelt(Node.of(Kind.NAME, first.text().substring(1), at)).text(),
                    at,
                    value()));
        } else {
            take("!");
            Node name = spelt(name());
            if (take("'")) {
                found.add(Node.of(Kind.DERIVATIVE, name.text(), at, value()));
            } else if (take("(")) {
                List<Node> parameters = items(")", this::expression);
                if (parameters.size() == 1 && parameters.get(0).is(Kind.NUMBER, "0")) {
                    found.add(Node.of(Kind.START, name.text(), at, number()));
                } else if (parameters.stream().allMatch(parameter -> parameter.kind() == Kind.NAME)) {
                    found.add(assign(name, function(name.text(), at, parameters, value())));
                } else {
                    throw Source.unsupported("a difference equation is not read", at);
                }
            } else {
                found.add(assign(name, value()));
            }
        }
        return Node.of(Kind.BLOCK, "", at, found);
    }

    private Node number() {
        Node value = value();
        if ((value.is(Kind.OPERATION, "-") && value.parts().size() == 1 ? value.part(0) : value).kind()
                != Kind.NUMBER) {
            throw Source.unsupported("XPPAUT takes only a plain number here", value.at());
        }
        return value;
    }

    private Node value() {
        expect("=");
        return expression();
    }

    private Node spelt(Node name) {
        String lower = name.text().toLowerCase(Locale.ROOT);
        return Node.of(
                Kind.NAME,
                lower.matches(BUILT_IN) ? lower : spellings.computeIfAbsent(lower, key -> name.text()),
                name.at());
    }

    /** XPPAUT binds tests and repeated powers unlike other languages, so their author may have meant either. */
    @Override
    Node infix(Node left, Token operator) {
        Node plain = super.infix(left, operator);
        if (!plain.text().matches("[-+*/]")
                && plain.parts().stream()
                        .anyMatch(part ->
                                part.kind() == Kind.OPERATION && part.parts().size() == 2)) {
            throw Source.unsupported("the operands of " + operator.text() + " need parentheses", operator.at());
        }
        return plain;
    }

    @Override
    @Nullable
    Node special(Token token) {
        if (token.type() != Sort.NAME) {
            return null;
        } else if (!token.text().equalsIgnoreCase("if")) {
            return spelt(leaf(Kind.NAME, token));
        }
        List<Node> parts = new ArrayList<>();
        for (String word : List.of("", "then", "else")) {
            if (!word.isEmpty() && !next().text().equalsIgnoreCase(word)) {
                throw unexpected();
            }
            expect("(");
            parts.add(expression());
            expect(")");
        }
        return Node.of(Kind.IF, "", token.at(), parts);
    }

    @Override
    @Nullable
    Node suffixed(Node operand) {
        return take("(") ? applied(Kind.CALL, operand, ")", this::expression) : null;
    }
}
