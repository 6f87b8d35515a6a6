package org.epifold.exchange.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.epifold.exchange.internal.syntax.Lexer.Sort;
import org.epifold.exchange.internal.syntax.Lexer.Token;
import org.epifold.exchange.internal.syntax.Node.Kind;
import org.epifold.model.SourceRange;
import org.jspecify.annotations.Nullable;

/** Julia. Of the macros, only those that leave the meaning of their code alone are read. */
final class JuliaParser extends EndParser {
    private boolean inChoice;

    JuliaParser(Source source) {
        super(Language.JULIA, source);
    }

    @Override
    Node statement() {
        Token first = peek();
        if (take("using", "import", "export")) {
            while (peek().type() != Sort.END && !sees("\n", ";")) {
                if (next().is(",")) {
                    skipLines();
                }
            }
            return nothing();
        } else if (take("global")) {
            Node rest = assignment(tuple(), this::tuple);
            Node names = rest.kind() == Kind.ASSIGN ? rest.part(0) : rest;
            return Node.of(
                    Kind.BLOCK,
                    "",
                    first.at(),
                    Node.of(
                            Kind.GLOBAL,
                            "global",
                            first.at(),
                            names.kind() == Kind.LIST ? names.parts() : List.of(names)),
                    rest);
        }
        take("const");
        Node statement = ended(assignment(tuple(), this::tuple), "end", "else", "elseif");
        if (statement.is(Kind.ASSIGN, "=") && statement.part(0).kind() == Kind.CALL) {
            return definition(statement.part(0), statement.part(1));
        }
        return statement;
    }

    private static Node definition(Node head, Node body) {
        if (head.kind() != Kind.CALL) {
            return function("", head.at(), head.kind() == Kind.NAME ? List.of(head) : head.parts(), body);
        }
        return assign(head.part(0), function(head.part(0).text(), head.at(), head.rest(), body));
    }

    private Node tuple() {
        List<Node> items = new ArrayList<>(List.of(expression()));
        while (take(",")) {
            skipLines();
            items.add(expression());
        }
        return items.size() == 1
                ? items.get(0)
                : Node.of(Kind.LIST, "(", items.get(0).at(), items);
    }

    @Override
    boolean isInfix() {
        return super.isInfix() && !(inChoice && sees(":") && peek().spaced());
    }

    @Override
    Node infix(Node left, Token operator) {
        if (operator.is("?")) {
            boolean before = inChoice;
            inChoice = true;
            Node then = expression();
            inChoice = before;
            expect(":");
            skipLines();
            return Node.of(Kind.IF, "", left.at(), left, then, expression(language.level("?")));
        } else if (operator.is("->")) {
            return function(
                    "",
                    left.at(),
                    left.kind() == Kind.NAME ? List.of(left) : left.parts(),
                    assignment(expression(), this::expression));
        }
        Node plain = super.infix(left, operator);
        if (operator.is("=>")) {
            return Node.of(Kind.NAMED, "", left.at(), plain.parts());
        } else if ((operator.is("&&") || operator.is("||"))
                && (plain.contains(Kind.ASSIGN) || plain.contains(Kind.RETURN))) {
            Node test = operator.is("&&") ? left : Node.of(Kind.OPERATION, "not", left.at(), left);
            return Node.of(Kind.IF, "", left.at(), test, plain.part(1), nothing());
        }
        return plain;
    }

    @Override
    @Nullable
    Node special(Token token) {
        SourceRange at = token.at();
        String word = token.type() == Sort.TEXT ? "" : token.text();
        if (token.type() == Sort.NUMBER && !peek().spaced() && (peek().type() == Sort.NAME || sees("("))) {
            if (peek().text().matches("f\\d*")
                    || (word.equals("0") && peek().text().matches("[xob].+"))) {
                throw unexpected();
            }
            Node number = Node.of(Kind.NUMBER, word.replace("_", ""), at);
            return operation("*", number, expression(language.level("^")));
        } else if (word.startsWith("@")) {
            return macro(token);
        } else if (token.nesting() > 0 && word.matches("begin|function|if|let")) {
            // The ends of lines within parentheses are gone.
            throw unexpected();
        }
        return switch (word) {
            case "function" -> definition(expression(), body());
            case "begin" -> body();
            case "if" -> choice(at);
            case "for" -> loop("", at, this::body);
            case "while", "try" -> unsure(token);
            case "let", "module", "macro", "quote" -> throw Source.unsupported("a " + word + " block is not read", at);
            case "mutable" -> expression();
            case "struct" -> assign(name(), Node.of(Kind.OTHER, "a struct", body().at()));
            case "break", "continue" -> leaf(Kind.JUMP, token);
            case "return" -> Node.of(Kind.RETURN, "", at, sees("\n", ";", "end") ? nothing() : tuple());
            case ":" -> Node.of(Kind.TEXT, name().text(), at);
            case "[" -> {
                Node matrix = matrix(at, "]", this::item);
                yield matrix.parts().size() == 1 && matrix.part(0).kind() == Kind.FOR ? matrix.part(0) : matrix;
            }
            case "(" -> {
                if (take(";")) {
                    yield Node.of(Kind.LIST, "fields", at, items(")", this::item));
                }
                List<Node> items =
                        items(")", () -> peek(1).is("=") ? argument() : assignment(item(), this::expression));
                if (items.size() != 1 || tokens.get(position - 2).is(",")) {
                    yield Node.of(Kind.LIST, "(", at, items);
                }
                Node only = items.get(0);
                yield Node.of(
                        Kind.BLOCK,
                        "",
                        at,
                        only.kind() != Kind.NAMED
                                ? only
                                : assign(Node.of(Kind.NAME, only.part(0).text(), at), only.part(1)));
            }
            default -> null;
        };
    }

    private Node macro(Token token) {
        if (token.text().matches("@(inbounds|simd|fastmath|inline|time|show|S[AV]\\w*)")) {
            return assignment(expression(), this::expression);
        } else if (token.is("@unpack")) {
            Node names = tuple();
            expect("=");
            return assign(
                    Node.of(
                            Kind.LIST,
                            "fields",
                            token.at(),
                            names.kind() == Kind.LIST ? names.parts() : List.of(names)),
                    expression());
        }
        int start = position;
        while (peek().type() != Sort.END && !sees("\n", ";") && peek().nesting() >= token.nesting()) {
            assignment(tuple(), this::tuple);
        }
        List<Node> names = tokens.subList(start, position).stream()
                .filter(word -> word.type() == Sort.NAME)
                .map(word -> leaf(Kind.NAME, word))
                .toList();
        return Node.of(Kind.UNPARSED, "the macro " + token.text() + " is not read", token.at(), names);
    }

    private Node loop(String text, SourceRange at, Supplier<Node> body) {
        Node variable = expression(language.level("+"));
        expect("in", "=", "∈");
        Node values = expression();
        if (take(",")) {
            Node inner = nested(false, () -> loop(text, at, body));
            return text.isEmpty()
                    ? Node.of(Kind.FOR, text, at, variable, values, inner)
                    : Node.of(Kind.OTHER, "a comprehension with several clauses", at);
        }
        return Node.of(Kind.FOR, text, at, variable, values, body.get());
    }

    private Node item() {
        Node item = subscript(this::argument);
        if (take("for")) {
            return loop("collect", item.at(), () -> item);
        }
        return take("...") ? Node.of(Kind.SPREAD, "*", item.at(), item) : item;
    }

    @Override
    @Nullable
    Node suffixed(Node operand) {
        if (peek().spaced()) {
            return null;
        } else if (sees(".") && peek(1).is("(")) {
            next();
            return operand;
        } else if (take("(")) {
            List<Node> parts = new ArrayList<>(List.of(operand));
            boolean named = false;
            while (!take(")")) {
                named |= take(";");
                Node item = nested(false, this::item);
                parts.add(
                        named && item.kind() == Kind.NAME
                                ? Node.of(Kind.NAMED, "", item.at(), Node.of(Kind.TEXT, item.text(), item.at()), item)
                                : item);
                if (!sees(")", ";")) {
                    expect(",");
                }
            }
            return Node.of(Kind.CALL, ")", operand.at(), parts);
        } else if (take("[")) {
            return applied(Kind.INDEX, operand, "]", this::item);
        } else if (take("{")) {
            items("}", this::item);
            return operand;
        } else if (take("::")) {
            name();
            return operand;
        } else if (take("'")) {
            return call("transpose", operand);
        }
        return take(".") ? field(operand) : null;
    }
}
