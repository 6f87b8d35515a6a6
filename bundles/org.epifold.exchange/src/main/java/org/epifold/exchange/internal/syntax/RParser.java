package org.epifold.exchange.internal.syntax;

import java.util.List;
import java.util.function.Supplier;
import org.epifold.exchange.internal.syntax.Lexer.Sort;
import org.epifold.exchange.internal.syntax.Lexer.Token;
import org.epifold.exchange.internal.syntax.Node.Kind;
import org.epifold.model.SourceRange;
import org.jspecify.annotations.Nullable;

/** R, with the equations of odin. */
final class RParser extends Parser {
    RParser(Source source) {
        super(Language.R, source);
    }

    @Override
    Node statement() {
        return ended(expression(), "}");
    }

    @Override
    Node infix(Node left, Token operator) {
        Node plain = super.infix(left, operator);
        Node right = plain.part(1);
        return switch (operator.text()) {
            case "=", "<-" -> odin(left, right);
            case "->" -> assign(right, left);
            case "<<-" -> Node.of(Kind.ASSIGN, "<<-", left.at(), left, right);
            case "->>" -> Node.of(Kind.ASSIGN, "<<-", left.at(), right, left);
            case "%<>%" -> assign(left, plain);
            case "~" -> Node.of(Kind.OTHER, "a formula", left.at());
            default -> plain;
        };
    }

    private static Node odin(Node target, Node value) {
        if (target.kind() == Kind.CALL
                && target.parts().size() == 2
                && target.part(0).text().matches("deriv|initial")) {
            if (target.part(1).kind() != Kind.NAME) {
                throw Source.unsupported("the arrays of odin are not read", target.at());
            }
            Kind kind = target.part(0).text().equals("deriv") ? Kind.DERIVATIVE : Kind.START;
            return Node.of(kind, target.part(1).text(), target.at(), value);
        }
        return assign(target, value);
    }

    @Override
    @Nullable
    Node special(Token token) {
        SourceRange at = token.at();
        switch (token.type() == Sort.TEXT ? "" : token.text()) {
            case "{" -> {
                Node block = block("}");
                expect("}");
                return block;
            }
            case "function", "\\" -> {
                expect("(");
                return function("", at, items(")", this::argument), body());
            }
            case "if" -> {
                Node test = test();
                Node then = body();
                int end = position;
                skipLines();
                if (take("else")) {
                    return Node.of(Kind.IF, "", at, test, then, body());
                }
                position = end;
                return Node.of(Kind.IF, "", at, test, then, nothing());
            }
            case "for" -> {
                expect("(");
                Node variable = name();
                expect("in");
                Node values = expression();
                expect(")");
                return Node.of(Kind.FOR, "", at, variable, values, body());
            }
            case "while", "repeat" -> {
                return Node.of(
                        Kind.UNSURE, "a " + token.text() + " loop", at, token.is("while") ? test() : nothing(), body());
            }
            case "break", "next" -> {
                return leaf(Kind.JUMP, token);
            }
            case "return" -> {
                expect("(");
                Node value = sees(")") ? nothing() : expression();
                expect(")");
                return Node.of(Kind.RETURN, "", at, value);
            }
            case "~", "?" -> {
                expression(language.level("~"));
                return Node.of(Kind.OTHER, "a formula", at);
            }
            default -> {
                return null;
            }
        }
    }

    private Node test() {
        expect("(");
        Node test = expression();
        expect(")");
        return test;
    }

    private Node body() {
        skipLines();
        return expression();
    }

    @Override
    @Nullable
    Node suffixed(Node operand) {
        Supplier<Node> item = () -> sees(",") ? nothing() : argument();
        if (take("(")) {
            return applied(Kind.CALL, operand, ")", item);
        } else if (take("[")) {
            if (!take("[")) {
                return applied(Kind.INDEX, operand, "]", item);
            }
            List<Node> parts = applied(Kind.INDEX, operand, "]", item).parts();
            expect("]");
            return Node.of(Kind.INDEX, "]]", operand.at(), parts);
        } else if (take("::", ":::")) {
            Node name = name();
            return operand.text().matches("base|deSolve")
                    ? Node.of(Kind.LIBRARY, name.text(), name.at())
                    : Node.of(Kind.NAME, operand.text() + "::" + name.text(), operand.at());
        }
        return take("$", "@") ? field(operand) : null;
    }
}
