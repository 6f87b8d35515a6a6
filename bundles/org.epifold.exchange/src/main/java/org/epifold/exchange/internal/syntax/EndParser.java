package org.epifold.exchange.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.epifold.exchange.internal.syntax.Lexer.Token;
import org.epifold.exchange.internal.syntax.Node.Kind;
import org.epifold.model.SourceRange;

/** What MATLAB and Julia share: blocks that close with {@code end}, and matrices in square brackets. */
abstract class EndParser extends Parser {
    EndParser(Language language, Source source) {
        super(language, source);
    }

    /** The statements up to {@code end}, which is taken. */
    Node body() {
        Node body = block("end", "endif", "endfor", "endwhile");
        expect("end", "endif", "endfor", "endwhile");
        return body;
    }

    /** The rest of an {@code if}. */
    Node choice(SourceRange at) {
        Node test = expression();
        Node then = block("elseif", "else", "end", "endif");
        Node otherwise = take("elseif") ? nested(false, () -> choice(at)) : take("else") ? body() : null;
        if (otherwise == null) {
            expect("end", "endif");
        }
        return Node.of(Kind.IF, "", at, test, then, otherwise == null ? nothing() : otherwise);
    }

    /** The rest of a block of which it is not known which parts run. */
    Node unsure(Token opening) {
        List<Node> parts = new ArrayList<>();
        do {
            Node part = block("end", "endwhile", "case", "otherwise", "catch", "finally");
            parts.add(Node.of(
                    Kind.UNSURE,
                    "a " + opening.text() + (opening.is("while") ? " loop" : " block"),
                    opening.at(),
                    part));
        } while (take("case", "otherwise", "catch", "finally"));
        expect("end", "endwhile");
        return Node.of(Kind.BLOCK, "", opening.at(), parts);
    }

    /** The rest of a matrix. Only in Julia do commas make a list that is not flattened. */
    Node matrix(SourceRange at, String close, Supplier<Node> item) {
        List<Node> rows = new ArrayList<>();
        List<Node> row = new ArrayList<>();
        boolean listed = false;
        while (true) {
            if (take(",")) {
                listed = language == Language.JULIA;
            } else if (listed && sees("\n")) {
                next();
            } else if (sees(";", "\n", close)) {
                if (!row.isEmpty()) {
                    rows.add(Node.of(listed ? Kind.LIST : Kind.JOIN, listed ? "[" : " ", at, row));
                }
                row.clear();
                if (next().is(close)) {
                    return rows.size() == 1 ? rows.get(0) : Node.of(Kind.JOIN, ";", at, rows);
                }
            } else {
                row.add(nested(!listed, item));
            }
        }
    }

    Node subscript(Supplier<Node> other) {
        if (sees(":") && (peek(1).is(",") || peek(1).is(")") || peek(1).is("]"))) {
            return Node.of(Kind.SLICE, "", next().at(), nothing(), nothing());
        }
        return other.get();
    }

    static Node call(String function, Node argument) {
        return Node.of(Kind.CALL, ")", argument.at(), Node.of(Kind.LIBRARY, function, argument.at()), argument);
    }
}
