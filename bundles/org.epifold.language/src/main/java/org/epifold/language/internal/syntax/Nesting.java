package org.epifold.language.internal.syntax;

import java.util.List;
import org.epifold.analysis.files.Lines;
import org.epifold.language.internal.Fault;
import org.epifold.language.internal.Limits;

/** Refuses text that would make the parser recurse too deeply. */
final class Nesting {
    private Nesting() {}

    /** Signs, powers and {@code not} nest like brackets do, and stay open until their operand ends. */
    static void check(List<Token> tokens, Lines lines) {
        int blocks = 0;
        int level = 0;
        int[] depth = new int[Limits.NESTING + 2];
        Kind before = Kind.SEMICOLON;
        int signs = 0;
        int denials = 0;
        int[][] outer = new int[depth.length][];
        for (Token token : tokens) {
            Kind kind = token.kind();
            if (kind.isFirstWord() || kind.isHead()) {
                level = 0;
                signs = 0;
                denials = 0;
            } else if (kind == Kind.OPEN_CURLY || kind == Kind.CLOSE_CURLY) {
                blocks = Math.max(0, blocks + (kind == Kind.OPEN_CURLY ? 1 : -1));
            } else if (kind.nesting() > 0) {
                outer[level] = new int[] {signs, denials};
                depth[level + 1] = depth[level] + signs + denials + 1;
                level++;
                signs = 0;
                denials = 0;
            } else if (kind.nesting() < 0 && level > 0) {
                level--;
                signs = outer[level][0];
                denials = outer[level][1];
            } else if (kind == Kind.NOT) {
                denials++;
            } else if (kind == Kind.POWER || (kind.isOperator() && !before.endsOperand())) {
                signs++;
            } else if (kind.isOperator()) {
                signs = 0;
            } else if (kind == Kind.AND || kind == Kind.OR || kind == Kind.COMMA) {
                signs = 0;
                denials = 0;
            }
            if (blocks + depth[level] + signs + denials > Limits.NESTING) {
                throw new Fault(
                        Fault.TOO_LARGE,
                        "This is nested deeper than the limit of " + Limits.NESTING
                                + " levels. Name the inner parts with let.",
                        lines.range(token.offset(), token.end()));
            }
            before = kind;
        }
    }
}
