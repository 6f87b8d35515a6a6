package org.epifold.exchange.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import org.epifold.analysis.AnalysisException;
import org.epifold.model.SourceRange;

/** A statement or an expression of any of the languages. Its kind says what its text and parts are. */
public record Node(Kind kind, String text, List<Node> parts, SourceRange at, int depth) {
    public static final int DEEPEST = 200;

    /** What a node is. */
    public enum Kind {
        NUMBER,
        TEXT,
        NAME,
        /** A name of a standard library that an import binds. */
        LIBRARY,
        /** The operator, and one or two operands. */
        OPERATION,
        /** The function, then the arguments. */
        CALL,
        /** The bracket; the container, then the subscripts. */
        INDEX,
        /** The field's name; its owner. */
        FIELD,
        /** A key and its value: a named argument, a default or an entry. */
        NAMED,
        /** A list whose items are spread out. */
        SPREAD,
        /** The bracket; the items. */
        LIST,
        /** Items joined side by side if the text is a blank, and otherwise one below the other. */
        JOIN,
        /** First, last and perhaps the step. */
        RANGE,
        /** From and to, either of which may be {@link #NOTHING}. */
        SLICE,
        /** The name; a list of parameters, and the body. */
        FUNCTION,
        /** Statements, or one expression in parentheses. */
        BLOCK,
        /** The operator; target and value. */
        ASSIGN,
        /** Test, then and else. */
        IF,
        /** Variable, values and body. With the text "collect" it is a comprehension. */
        FOR,
        /** What it is; parts that run an unknown number of times. */
        UNSURE,
        /** A break or a continue. */
        JUMP,
        RETURN,
        /** The keyword; names. */
        GLOBAL,
        /** What it is; the expressions in it, which are read, though its own value is not. */
        OTHER,
        /** The fault; the names in a statement that could not be parsed. */
        UNPARSED,
        /** The state's name; its rate of change. */
        DERIVATIVE,
        /** The state's name; its start value. */
        START,
        NOTHING
    }

    public static Node of(Kind kind, String text, SourceRange at, List<Node> parts) {
        int depth = 1 + parts.stream().mapToInt(Node::depth).max().orElse(0);
        if (depth > DEEPEST) {
            throw tooDeep(at);
        }
        return new Node(kind, text, List.copyOf(parts), at, depth);
    }

    public static Node of(Kind kind, String text, SourceRange at, Node... parts) {
        return of(kind, text, at, List.of(parts));
    }

    public static AnalysisException tooDeep(SourceRange at) {
        return AnalysisException.model("too-large", "This is nested more than " + DEEPEST + " levels deep.", at);
    }

    public Node part(int index) {
        return parts.get(index);
    }

    public List<Node> rest() {
        return parts.subList(1, parts.size());
    }

    public boolean is(Kind wanted, String written) {
        return kind == wanted && text.equals(written);
    }

    /** Whether it or a part is of this kind, outside the functions that it defines. */
    public boolean contains(Kind wanted) {
        return kind == wanted || (kind != Kind.FUNCTION && parts.stream().anyMatch(part -> part.contains(wanted)));
    }

    /** The same with its last value returned, as R and Julia do. */
    public Node returning() {
        List<Node> changed = new ArrayList<>(parts);
        if (kind == Kind.IF) {
            return of(kind, text, at, part(0), part(1).returning(), part(2).returning());
        } else if (kind == Kind.BLOCK && !parts.isEmpty()) {
            changed.add(changed.remove(parts.size() - 1).returning());
            return of(kind, text, at, changed);
        }
        return kind == Kind.RETURN ? this : of(Kind.RETURN, "", at, this);
    }
}
