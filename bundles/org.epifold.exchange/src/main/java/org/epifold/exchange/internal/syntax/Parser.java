package org.epifold.exchange.internal.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.epifold.analysis.AnalysisException;
import org.epifold.exchange.internal.syntax.Lexer.Sort;
import org.epifold.exchange.internal.syntax.Lexer.Token;
import org.epifold.exchange.internal.syntax.Node.Kind;
import org.epifold.model.SourceRange;
import org.jspecify.annotations.Nullable;

/** What the languages share: expressions by precedence climbing, and recovery from a statement that is not parsed. */
abstract class Parser {
    private static final Set<String> COMPARISONS = Set.of("<", "<=", ">", ">=", "==", "!=");
    private static final Set<String> FROM_THE_RIGHT = Set.of("^", ".^", "**", "=", "<-", "<<-");
    private static final Map<String, String> SPELLINGS = Map.of(
            "**", "^", "~=", "!=", "≤", "<=", "≥", ">=", "≠", "!=", "&&", "and", "||", "or", ".+", "+", ".-", "-");

    final Language language;
    final List<Token> tokens;
    int position;
    /** Whether a blank separates items, as it does in the square brackets of MATLAB and Julia. */
    boolean inRow;

    private int depth;

    Parser(Language language, List<Token> tokens) {
        this.language = language;
        this.tokens = tokens;
    }

    Parser(Language language, Source source) {
        this(language, Lexer.tokens(source, language, 0, source.text.length()));
    }

    abstract Node statement();

    /** What starts with this token, which has been taken, if it is special to the language. */
    @Nullable
    Node special(Token token) {
        return null;
    }

    /** The operand with one call, subscript or field after it, if there is one. */
    @Nullable
    Node suffixed(Node operand) {
        return null;
    }

    Node script() {
        Node script = block();
        if (peek().type() != Sort.END) {
            throw unexpected();
        }
        return script;
    }

    /** Statements up to one of these words, which is not taken. */
    Node block(String... ends) {
        SourceRange at = peek().at();
        List<Node> statements = new ArrayList<>();
        while (peek().type() != Sort.END && !sees(ends)) {
            if (!take("\n", ";", ",")) {
                statements.add(recovering());
            }
        }
        return Node.of(Kind.BLOCK, "", at, statements);
    }

    /** A statement. One that cannot be parsed is skipped, unless it opens a block whose end would then be lost. */
    Node recovering() {
        int start = position;
        Token first = peek();
        try {
            return nested(false, this::statement);
        } catch (AnalysisException fault) {
            if (!fault.diagnostic().code().equals("syntax")) {
                throw fault;
            }
            List<Node> names = new ArrayList<>();
            int failed = position;
            position = start;
            while (peek().type() != Sort.END
                    && peek().nesting() >= first.nesting()
                    && (position <= failed
                            || peek().nesting() > first.nesting()
                            || !tokens.get(position - 1).is("\n"))) {
                Token token = next();
                if (opensBlock(token)) {
                    throw fault;
                } else if (token.type() == Sort.NAME) {
                    names.add(leaf(Kind.NAME, token));
                }
            }
            if (position == start) {
                throw fault;
            }
            return Node.of(
                    Kind.UNPARSED,
                    "the syntax of this statement is not known",
                    fault.diagnostic().range(),
                    names);
        }
    }

    boolean opensBlock(Token token) {
        return token.nesting() == 0
                && token.type() == Sort.NAME
                && token.text().matches("if|else|elif|for|while|function|def|switch|try|begin|do|let|return|end");
    }

    <T> T nested(boolean row, Supplier<T> part) {
        boolean before = inRow;
        inRow = row;
        try {
            if (++depth > Node.DEEPEST) {
                throw Node.tooDeep(peek().at());
            }
            return part.get();
        } finally {
            depth--;
            inRow = before;
        }
    }

    Node expression() {
        return expression(1);
    }

    Node expression(int loosest) {
        return nested(inRow, () -> {
            Node left = operand(loosest);
            while (isInfix() && language.level(peek().text()) >= loosest) {
                Token operator = next();
                if (language == Language.R || language == Language.JULIA) {
                    skipLines();
                }
                left = infix(left, operator);
            }
            return left;
        });
    }

    boolean isInfix() {
        return peek().type() != Sort.TEXT
                && peek().type() != Sort.END
                && !sees("sign", "not")
                && !(inRow && sees("+", "-") && peek().spaced() && !peek(1).spaced());
    }

    Node infix(Node left, Token operator) {
        String sign = SPELLINGS.getOrDefault(operator.text(), operator.text());
        boolean fromRight = FROM_THE_RIGHT.contains(sign) && language != Language.MATLAB;
        Node right = expression(language.level(operator.text()) + (fromRight ? 0 : 1));
        if (sign.equals(":")) {
            return language != Language.R && left.kind() == Kind.RANGE
                    ? Node.of(Kind.RANGE, "", left.at(), left.part(0), right, left.part(1))
                    : Node.of(Kind.RANGE, "", left.at(), left, right);
        } else if (!language.sharesLists() && (sign.equals("&") || sign.equals("|"))) {
            sign = sign.equals("&") ? "and" : "or";
        } else if (language.sharesLists() && COMPARISONS.contains(sign) && left.kind() == Kind.OPERATION) {
            Node last = left.text().equals("and") ? left.part(1) : left;
            if (COMPARISONS.contains(last.text())) {
                return operation("and", left, operation(sign, last.part(1), right));
            }
        }
        return operation(sign, left, right);
    }

    private Node operand(int loosest) {
        Token token = peek();
        boolean not =
                language == Language.PYTHON ? sees("not") : sees("!") || (language == Language.MATLAB && sees("~"));
        if (not || sees("-", "+")) {
            next();
            if (language == Language.R) {
                skipLines();
            }
            // In MATLAB, a^-b^c is (a^-b)^c.
            int level = language.level(not ? "not" : "sign");
            Node operand = expression(language == Language.MATLAB ? Math.max(level, loosest) : level);
            return token.is("+") ? operand : Node.of(Kind.OPERATION, not ? "not" : "-", token.at(), operand);
        }
        Node operand = primary();
        while (!(inRow && peek().spaced())) {
            Node longer = suffixed(operand);
            if (longer == null) {
                break;
            }
            operand = longer;
        }
        return operand;
    }

    private Node primary() {
        Token token = next();
        Node special = special(token);
        if (special != null) {
            return special;
        } else if (token.is("(")) {
            Node inner = nested(false, this::expression);
            expect(")");
            return Node.of(Kind.BLOCK, "", token.at(), inner);
        }
        return switch (token.type()) {
            case NUMBER -> Node.of(Kind.NUMBER, token.text().replaceAll("[_L]", ""), token.at());
            case TEXT -> leaf(Kind.TEXT, token);
            case NAME -> leaf(Kind.NAME, token);
            default -> {
                position -= token.type() == Sort.END ? 0 : 1;
                throw unexpected();
            }
        };
    }

    /** The items up to a closing bracket, which is taken. */
    List<Node> items(String close, Supplier<Node> item) {
        List<Node> items = new ArrayList<>();
        while (!take(close)) {
            items.add(nested(false, item));
            if (!sees(close)) {
                expect(",");
            }
        }
        return items;
    }

    /** A call or a subscript, whose opening bracket has been taken. */
    Node applied(Kind kind, Node head, String close, Supplier<Node> item) {
        List<Node> parts = items(close, item);
        parts.add(0, head);
        return Node.of(kind, close, head.at(), parts);
    }

    /** An argument or a parameter, perhaps as {@code name = value}. */
    Node argument() {
        if (peek(1).is("=") && (peek().type() == Sort.NAME || peek().type() == Sort.TEXT)) {
            Node key = leaf(Kind.TEXT, next());
            next();
            return Node.of(Kind.NAMED, "", key.at(), key, expression());
        }
        return expression();
    }

    /** The rest of an assignment to this target, which may be one like {@code +=}. */
    Node assignment(Node target, Supplier<Node> value) {
        if (peek().type() != Sort.SIGN || !peek().text().matches("\\.?(\\*\\*|//|[-+*/%&|^@])?=")) {
            return target;
        }
        String sign = next().text();
        String operator = sign.substring(0, sign.length() - 1);
        if (language == Language.JULIA) {
            skipLines();
        }
        Node right = nested(inRow, () -> assignment(value.get(), value));
        if (!operator.isEmpty() && !operator.equals(".")) {
            boolean xor = language == Language.PYTHON && operator.equals("^");
            right = operation(xor ? "xor" : SPELLINGS.getOrDefault(operator, operator), target, right);
        }
        boolean inPlace = sign.startsWith(".") || (language == Language.PYTHON && !operator.isEmpty());
        return Node.of(Kind.ASSIGN, inPlace ? ".=" : "=", target.at(), target, right);
    }

    Node field(Node owner) {
        return Node.of(Kind.FIELD, name().text(), owner.at(), owner);
    }

    Node name() {
        if (peek().type() != Sort.NAME) {
            throw unexpected();
        }
        return leaf(Kind.NAME, next());
    }

    static Node function(String name, SourceRange at, List<Node> parameters, Node... body) {
        return Node.of(
                Kind.FUNCTION,
                name,
                at,
                Node.of(Kind.LIST, "", at, parameters),
                Node.of(Kind.BLOCK, "", at, body).returning());
    }

    static Node assign(Node target, Node value) {
        return Node.of(Kind.ASSIGN, "=", target.at(), target, value);
    }

    static Node operation(String sign, Node left, Node right) {
        return Node.of(Kind.OPERATION, sign, left.at(), left, right);
    }

    static Node leaf(Kind kind, Token token) {
        return Node.of(kind, token.text(), token.at());
    }

    Node nothing() {
        return Node.of(Kind.NOTHING, "", peek().at());
    }

    /** The statement, which must end here. */
    Node ended(Node statement, String... ends) {
        if (peek().type() != Sort.END && !sees("\n", ";") && !sees(ends)) {
            throw unexpected();
        }
        return statement;
    }

    void skipLines() {
        while (sees("\n")) {
            next();
        }
    }

    Token peek() {
        return peek(0);
    }

    Token peek(int ahead) {
        return tokens.get(Math.min(position + ahead, tokens.size() - 1));
    }

    Token next() {
        Token token = peek();
        position = Math.min(position + 1, tokens.size() - 1);
        return token;
    }

    boolean sees(String... any) {
        return Arrays.stream(any).anyMatch(peek()::is);
    }

    boolean take(String... any) {
        boolean there = sees(any);
        if (there) {
            next();
        }
        return there;
    }

    void expect(String... any) {
        if (!take(any)) {
            throw unexpected();
        }
    }

    AnalysisException unexpected() {
        String found = sees("\n") ? "the end of the line" : peek().type() == Sort.TEXT ? "a string" : peek().text();
        return AnalysisException.model(
                "syntax", "The file cannot be read: " + found + " was not expected here.", peek().at());
    }
}
