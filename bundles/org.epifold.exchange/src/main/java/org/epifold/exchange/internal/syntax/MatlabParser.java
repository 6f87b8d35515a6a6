package org.epifold.exchange.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.epifold.analysis.AnalysisException;
import org.epifold.exchange.internal.syntax.Lexer.Sort;
import org.epifold.exchange.internal.syntax.Lexer.Token;
import org.epifold.exchange.internal.syntax.Node.Kind;
import org.epifold.model.SourceRange;
import org.jspecify.annotations.Nullable;

/** MATLAB and Octave. Functions come first in their block, since they can be called before their definition. */
final class MatlabParser extends EndParser {
    private final boolean functionsEnd;
    private Node results = nothing();

    private MatlabParser(Source source, boolean functionsEnd) {
        super(Language.MATLAB, source);
        this.functionsEnd = functionsEnd;
    }

    /** Either all functions of a file close with {@code end}, or none does. */
    static Node script(Source source) {
        Node script;
        try {
            script = new MatlabParser(source, true).script();
        } catch (AnalysisException first) {
            try {
                script = new MatlabParser(source, false).script();
            } catch (AnalysisException second) {
                throw first.diagnostic().range().offset() < source.text.length() ? first : second;
            }
        }
        List<Node> parts = new ArrayList<>(script.parts());
        if (!parts.isEmpty() && parts.stream().allMatch(MatlabParser::defines)) {
            parts.add(Node.of(Kind.CALL, ")", script.at(), parts.get(0).part(0)));
        }
        return Node.of(Kind.BLOCK, "", script.at(), parts);
    }

    private static boolean defines(Node statement) {
        return statement.kind() == Kind.ASSIGN
                && statement.part(1).kind() == Kind.FUNCTION
                && !statement.part(1).text().isEmpty();
    }

    @Override
    Node block(String... ends) {
        Node block = super.block(ends);
        return Node.of(
                Kind.BLOCK,
                "",
                block.at(),
                Stream.concat(
                                block.parts().stream().filter(MatlabParser::defines),
                                block.parts().stream().filter(part -> !defines(part)))
                        .toList());
    }

    @Override
    Node statement() {
        Token first = peek();
        SourceRange at = first.at();
        if (take("function")) {
            return definition(at);
        } else if (take("if")) {
            return choice(at);
        } else if (take("for", "parfor")) {
            boolean bracketed = take("(");
            Node variable = name();
            expect("=");
            Node values = expression();
            if (bracketed) {
                expect(")");
            }
            return Node.of(Kind.FOR, "", at, variable, values, body());
        } else if (take("while", "switch", "try")) {
            return unsure(first);
        } else if (take("break", "continue")) {
            return leaf(Kind.JUMP, first);
        } else if (take("return")) {
            return Node.of(Kind.RETURN, "", at, results);
        } else if (sees("end", "persistent")) {
            throw unexpected();
        } else if (first.type() == Sort.NAME
                && peek(1).spaced()
                && peek(1).type() != Sort.END
                && peek(1).type() != Sort.SIGN) {
            // A command, such as "hold on".
            Node command = name();
            List<Node> words = new ArrayList<>();
            while (!sees("\n", ";", ",") && peek().type() != Sort.END) {
                words.add(leaf(Kind.NAME, next()));
            }
            return first.is("global")
                    ? Node.of(Kind.GLOBAL, "global", at, words)
                    : Node.of(Kind.CALL, ")", at, command);
        }
        Node statement = ended(assignment(expression(), this::expression), ",", "end");
        return statement.kind() == Kind.NAME ? Node.of(Kind.CALL, ")", at, statement) : statement;
    }

    private Node definition(SourceRange at) {
        Node outer = results;
        Node head = expression();
        results = nothing();
        if (take("=")) {
            results = head.kind() != Kind.JOIN ? head : Node.of(Kind.LIST, "results", at, head.parts());
            head = expression();
        }
        Node name = head.kind() == Kind.CALL ? head.part(0) : head;
        Node body = functionsEnd ? block("end", "endfunction") : block("function");
        if (functionsEnd) {
            expect("end", "endfunction");
        }
        Node own =
                Node.of(Kind.GLOBAL, "results", at, results.kind() == Kind.NAME ? List.of(results) : results.parts());
        Node function =
                function(name.text(), at, head.kind() == Kind.CALL ? head.rest() : List.of(), own, body, results);
        results = outer;
        return assign(name, function);
    }

    @Override
    @Nullable
    Node special(Token token) {
        if (token.is("[")) {
            return matrix(token.at(), "]", this::item);
        } else if (token.is("{")) {
            return Node.of(Kind.OTHER, "a cell array", token.at(), matrix(token.at(), "}", this::item));
        } else if (token.is("@")) {
            return take("(")
                    ? function("", token.at(), items(")", this::item), expression())
                    : Node.of(Kind.NAME, "@" + name().text(), token.at());
        }
        return null;
    }

    private Node item() {
        boolean unused = sees("~") && (peek(1).is(",") || peek(1).is(")") || peek(1).is("]"));
        return unused ? leaf(Kind.NAME, next()) : subscript(this::argument);
    }

    @Override
    @Nullable
    Node suffixed(Node operand) {
        if (take("(")) {
            return applied(Kind.CALL, operand, ")", this::item);
        } else if (take("{")) {
            return applied(Kind.INDEX, operand, "}", this::item);
        } else if (take("'", ".'")) {
            return call("transpose", operand);
        }
        return take(".") ? field(operand) : null;
    }
}
