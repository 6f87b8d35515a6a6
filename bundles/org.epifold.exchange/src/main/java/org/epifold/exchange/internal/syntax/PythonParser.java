package org.epifold.exchange.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.epifold.exchange.internal.syntax.Lexer.Sort;
import org.epifold.exchange.internal.syntax.Lexer.Token;
import org.epifold.exchange.internal.syntax.Node.Kind;
import org.epifold.model.SourceRange;
import org.jspecify.annotations.Nullable;

/** Python. A class is skipped, and its name has no value. */
final class PythonParser extends Parser {
    private static final Set<String> LIBRARIES =
            Set.of("numpy", "math", "scipy", "pylab", "matplotlib", "types", "copy");

    PythonParser(Source source) {
        super(Language.PYTHON, source);
    }

    @Override
    Node statement() {
        Token first = peek();
        SourceRange at = first.at();
        if (take("@")) {
            String decorator = dotted();
            skipLine();
            skipLines();
            Node defined = nested(false, this::statement);
            return decorator.matches("(\\w+\\.)?n?jit") || defined.kind() != Kind.ASSIGN
                    ? defined
                    : assign(defined.part(0), Node.of(Kind.OTHER, "the decorator " + decorator, at));
        } else if (take("def")) {
            Node name = name();
            expect("(");
            List<Node> parameters = items(")", this::parameter);
            parameters.removeIf(parameter -> parameter.kind() == Kind.NOTHING);
            if (take("->")) {
                expression();
            }
            return assign(name, function(name.text(), at, parameters, suite(first), nothing()));
        } else if (take("class")) {
            Node name = expression();
            suite(first);
            return assign(name.kind() == Kind.CALL ? name.part(0) : name, Node.of(Kind.OTHER, "a class", at));
        } else if (take("if", "elif")) {
            return Node.of(Kind.IF, "", at, expression(), suite(first), otherwise(first));
        } else if (take("for")) {
            Node variable = targets();
            return Node.of(Kind.FOR, "", at, variable, tuple(), suite(first));
        } else if (take("while")) {
            return Node.of(Kind.UNSURE, "a while loop", at, expression(), suite(first));
        } else if (take("try", "except", "finally", "else", "with")) {
            List<Node> parts = new ArrayList<>();
            while (!sees(":") || peek().nesting() > 0) {
                if (sees("\n") || peek().type() == Sort.END) {
                    throw unexpected();
                } else if (next().is("as")) {
                    parts.add(assign(name(), Node.of(Kind.OTHER, "what " + first.text() + " gives", at)));
                }
            }
            parts.add(suite(first));
            return Node.of(first.is("with") ? Kind.BLOCK : Kind.UNSURE, "a block after " + first.text(), at, parts);
        }
        return ended(simple());
    }

    @Override
    boolean opensBlock(Token token) {
        return super.opensBlock(token) || (token.is(":") && token.nesting() == 0);
    }

    private Node otherwise(Token opening) {
        if (peek().at().column() != opening.at().column()) {
            return nothing();
        }
        return sees("elif") ? nested(false, this::statement) : sees("else") ? suite(next()) : nothing();
    }

    private Node simple() {
        Token first = peek();
        if (take("return")) {
            return Node.of(Kind.RETURN, "", first.at(), atEnd() ? nothing() : tuple());
        } else if (take("break", "continue")) {
            return leaf(Kind.JUMP, first);
        } else if (take("global", "nonlocal")) {
            Node names = tuple();
            return Node.of(
                    Kind.GLOBAL, first.text(), first.at(), names.kind() == Kind.LIST ? names.parts() : List.of(names));
        } else if (take("pass", "assert", "raise", "%", "!")) {
            skipLine();
            return nothing();
        } else if (take("import", "from")) {
            return imports(first);
        }
        Node target = tuple();
        if (take(":")) {
            expression();
        }
        return assignment(target, this::tuple);
    }

    private Node imports(Token first) {
        String module = first.is("from") ? dotted() + "." : "";
        take("import");
        take("(");
        List<Node> bound = new ArrayList<>();
        do {
            String path = module + (take("*") ? "*" : dotted());
            String[] steps = path.split("\\.", -1);
            boolean renamed = take("as");
            String last = renamed || first.is("from") ? steps[steps.length - 1] : steps[0];
            Node name = renamed ? name() : Node.of(Kind.NAME, last, first.at());
            boolean known = LIBRARIES.contains(steps[0]);
            if (!last.equals("*")) {
                bound.add(assign(
                        name,
                        known
                                ? Node.of(Kind.LIBRARY, last, first.at())
                                : Node.of(Kind.OTHER, path + ", which is defined in another file,", first.at())));
            } else if (!known) {
                bound.add(Node.of(Kind.CALL, "", first.at(), Node.of(Kind.LIBRARY, "import", first.at())));
            }
        } while (take(",") && !sees(")"));
        take(")");
        return Node.of(Kind.BLOCK, "", first.at(), bound);
    }

    private String dotted() {
        StringBuilder path = new StringBuilder(name().text());
        while (take(".")) {
            path.append('.').append(name().text());
        }
        return path.toString();
    }

    private void skipLine() {
        while (!atEnd()) {
            next();
        }
    }

    private boolean atEnd() {
        return sees("\n", ";") || peek().type() == Sort.END;
    }

    /** The statements after a colon: the rest of its line, or the lines that are indented further than the opening. */
    private Node suite(Token opening) {
        expect(":");
        List<Node> statements = new ArrayList<>();
        do {
            while (!sees("\n") && peek().type() != Sort.END) {
                if (!take(";")) {
                    statements.add(recovering());
                    if (tokens.get(position - 1).is("\n")) {
                        break;
                    }
                }
            }
            skipLines();
        } while (peek().type() != Sort.END
                && peek().at().column() > opening.at().column());
        return Node.of(Kind.BLOCK, "", opening.at(), statements);
    }

    private Node parameter() {
        if (sees("/", "*") && peek(1).is(",")) {
            next();
            return nothing();
        } else if (sees("*", "**")) {
            Token star = next();
            return Node.of(Kind.SPREAD, star.text(), star.at(), name());
        }
        Node name = name();
        if (take(":")) {
            expression();
        }
        return take("=") ? Node.of(Kind.NAMED, "", name.at(), name, expression()) : name;
    }

    private Node tuple() {
        return tuple(this::item);
    }

    private Node targets() {
        Node targets = tuple(() -> expression(language.level("+")));
        expect("in");
        return targets;
    }

    private Node tuple(Supplier<Node> item) {
        Node first = item.get();
        if (!sees(",")) {
            return first;
        }
        List<Node> items = new ArrayList<>(List.of(first));
        while (take(",") && !atEnd() && !sees("=", ")")) {
            items.add(item.get());
        }
        return Node.of(Kind.LIST, "(", first.at(), items);
    }

    private Node item() {
        if (sees("*", "**")) {
            Token star = next();
            return Node.of(Kind.SPREAD, star.text(), star.at(), expression());
        }
        return collected(expression());
    }

    private Node collected(Node item) {
        if (!take("for")) {
            return item;
        }
        Node loop = Node.of(Kind.FOR, "collect", item.at(), targets(), expression(language.level("or")), item);
        while (sees("for", "if")) {
            if (next().is("for")) {
                targets();
            }
            expression(language.level("or"));
            loop = Node.of(Kind.OTHER, "a comprehension with several clauses", item.at());
        }
        return loop;
    }

    @Override
    boolean isInfix() {
        if (sees("not") && peek(1).is("in")) {
            // Membership is not evaluated, so neither is its opposite.
            next();
        }
        return super.isInfix();
    }

    @Override
    Node infix(Node left, Token operator) {
        if (operator.is("if")) {
            Node test = expression(language.level("or"));
            expect("else");
            return Node.of(Kind.IF, "", left.at(), test, left, expression());
        } else if (operator.is("is")) {
            return operation(take("not") ? "!=" : "==", left, expression(language.level("|")));
        }
        return operator.is("^") ? operation("xor", left, expression(language.level("+"))) : super.infix(left, operator);
    }

    @Override
    @Nullable
    Node special(Token token) {
        SourceRange at = token.at();
        if (token.is("(")) {
            Node inner = sees(")") ? Node.of(Kind.LIST, "(", at) : tuple();
            expect(")");
            return inner.kind() == Kind.LIST ? inner : Node.of(Kind.BLOCK, "", at, inner);
        } else if (token.is("[")) {
            int start = position;
            List<Node> items = items("]", this::item);
            boolean collects = items.size() == 1
                    && tokens.subList(start, position).stream()
                            .anyMatch(word -> word.is("for") && word.nesting() == token.nesting() + 1);
            return collects ? items.get(0) : Node.of(Kind.LIST, "[", at, items);
        } else if (token.is("{")) {
            return Node.of(Kind.LIST, "{", at, items("}", () -> {
                Node key = item();
                return take(":") ? collected(Node.of(Kind.NAMED, "", key.at(), key, expression())) : key;
            }));
        } else if (token.is("lambda")) {
            List<Node> parameters = items(":", () -> sees("*", "**") ? parameter() : argument());
            return function("", at, parameters, expression());
        } else if (token.type() == Sort.TEXT && peek().type() == Sort.TEXT) {
            while (peek().type() == Sort.TEXT) {
                next();
            }
            return Node.of(Kind.OTHER, "a joined string", at);
        }
        return null;
    }

    @Override
    @Nullable
    Node suffixed(Node operand) {
        if (take("(")) {
            return applied(Kind.CALL, operand, ")", () -> peek(1).is("=") ? argument() : item());
        } else if (take("[")) {
            return applied(Kind.INDEX, operand, "]", this::subscript);
        }
        return take(".") ? field(operand) : null;
    }

    private Node subscript() {
        Supplier<Node> bound = () -> sees(":", ",", "]") ? nothing() : expression();
        Node from = bound.get();
        if (!take(":")) {
            return from;
        }
        Node slice = Node.of(Kind.SLICE, "", from.at(), from, bound.get());
        return take(":") ? Node.of(Kind.OTHER, "a slice with a step", from.at(), bound.get()) : slice;
    }
}
