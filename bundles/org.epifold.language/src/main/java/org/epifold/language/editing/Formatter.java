package org.epifold.language.editing;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.epifold.analysis.files.Lines;
import org.epifold.language.internal.Limits;
import org.epifold.language.internal.syntax.Kind;
import org.epifold.language.internal.syntax.Sentence;
import org.epifold.language.internal.syntax.SyntaxTree;
import org.epifold.language.internal.syntax.Token;

/**
 * Lays out a text that has no syntax errors. It changes only the space between tokens: a statement starts a line, a
 * block is indented, signs are spaced. Line breaks within a statement, and blocks on one line, are kept.
 */
final class Formatter {
    private static final int BLOCK_INDENT = 2;
    private static final int RUN_ON_INDENT = 4;

    private final SyntaxTree tree;
    private final String source;
    private final String ending;
    private final StringBuilder out = new StringBuilder();

    /** For each open block, whether it stands on one line. */
    private final Deque<Boolean> blocks = new ArrayDeque<>();

    /** For each open bracket, the column at which its further lines start. */
    private final Deque<Integer> brackets = new ArrayDeque<>();

    private int nextComment;
    private int written;
    private int lineStart;
    private boolean afterComment;
    private boolean atBlockStart;

    Formatter(SyntaxTree tree) {
        this.tree = tree;
        source = tree.text();
        ending = Lines.ending(source);
    }

    String format() {
        List<Sentence> sentences = tree.sentences();
        Set<Sentence> oneLine = oneLineBlocks(sentences);
        for (Sentence sentence : sentences) {
            boolean inline = Boolean.TRUE.equals(blocks.peek());
            comments(sentence.first().offset(), indent());
            if (sentence.closes()) {
                blocks.pop();
            }
            if (inline) {
                out.append(sentence.first().kind() == Kind.SEMICOLON ? "" : " ");
            } else {
                breakLine(!sentence.closes() && gap(sentence.first().offset()) > 1, indent());
            }
            write(sentence.tokens().stream()
                    .filter(token -> token.end() > token.offset())
                    .toList());
            if (sentence.opens()) {
                blocks.push(oneLine.contains(sentence));
                atBlockStart = true;
            }
        }
        comments(source.length(), 0);
        return out.isEmpty() ? "" : out.append(ending).toString();
    }

    private Set<Sentence> oneLineBlocks(List<Sentence> sentences) {
        Set<Sentence> found = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Sentence> open = new ArrayDeque<>();
        for (Sentence sentence : sentences) {
            if (sentence.opens()) {
                open.push(sentence);
            } else if (sentence.closes()) {
                Sentence head = open.pop();
                if (tree.lines().line(head.last().offset())
                        == tree.lines().line(sentence.first().offset())) {
                    found.add(head);
                }
            }
        }
        return found;
    }

    private void write(List<Token> tokens) {
        boolean opens = new Sentence(tokens).opens();
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            Kind kind = token.kind();
            boolean brace = opens && i == tokens.size() - 1;
            boolean closes = i > 0 && (kind.nesting() < 0 || kind == Kind.CLOSE_CURLY);
            if (i > 0) {
                int column = brackets.isEmpty() ? indent() + RUN_ON_INDENT : brackets.element();
                comments(token.offset(), column);
                if (gap(token.offset()) > 0 && (afterComment || !(brace || kind == Kind.SEMICOLON))) {
                    breakLine(false, brace || (closes && brackets.size() == 1) ? indent() : column);
                } else if (afterComment || brace || isSpaced(tokens, i)) {
                    out.append(' ');
                }
            }
            append(token);
            if (closes) {
                brackets.pop();
            } else if (!brace && (kind.nesting() > 0 || kind == Kind.OPEN_CURLY)) {
                boolean hangs = gap(tokens.get(i + 1).offset()) > 0;
                int outer = brackets.isEmpty() ? indent() : brackets.element();
                brackets.push(hangs ? outer + RUN_ON_INDENT : Math.min(out.length() - lineStart, Limits.NESTING));
            }
        }
    }

    private static boolean isSpaced(List<Token> tokens, int i) {
        Kind left = tokens.get(i - 1).kind();
        Kind right = tokens.get(i).kind();
        boolean sign = (left == Kind.MINUS || left == Kind.PLUS)
                && !tokens.get(i - 2).kind().endsOperand();
        boolean derivative =
                right == Kind.DT || (i + 1 < tokens.size() && tokens.get(i + 1).kind() == Kind.DT);
        if (left == Kind.D) {
            return tokens.get(i).offset() > tokens.get(i - 1).end();
        } else if (sign
                || derivative
                || left.nesting() > 0
                || left == Kind.OPEN_CURLY
                || left == Kind.POWER
                || left == Kind.RANGE) {
            return false;
        }
        return switch (right) {
            case OPEN_ROUND, OPEN_SQUARE -> left != Kind.NAME && left != Kind.SUM && left != Kind.CSV;
            case CLOSE_ROUND, CLOSE_SQUARE, CLOSE_CURLY, COMMA, SEMICOLON, PRIME, POWER, SUPERSCRIPT, RANGE -> false;
            default -> true;
        };
    }

    /** Writes the comments before an offset: on a line of their own if they had one, and otherwise where they were. */
    private void comments(int before, int column) {
        List<Token> comments = tree.comments();
        while (nextComment < comments.size() && comments.get(nextComment).offset() < before) {
            Token comment = comments.get(nextComment++);
            if (out.isEmpty() || gap(comment.offset()) > 0) {
                breakLine(gap(comment.offset()) > 1, column);
            } else {
                out.append(' ');
            }
            append(comment);
        }
    }

    private void append(Token token) {
        String text = token.text(source);
        afterComment = token.kind() == Kind.COMMENT;
        out.append(afterComment ? text.stripTrailing().replaceAll("\r\n|\r|\n", ending) : text);
        written = token.end();
        atBlockStart = false;
    }

    /** The number of line breaks between what was written last and an offset. */
    private int gap(int offset) {
        return tree.lines().line(offset) - tree.lines().line(written);
    }

    private void breakLine(boolean blank, int column) {
        if (!out.isEmpty()) {
            out.append(ending.repeat(blank && !atBlockStart ? 2 : 1));
        }
        lineStart = out.length();
        out.append(" ".repeat(column));
    }

    private int indent() {
        return BLOCK_INDENT * blocks.size();
    }
}
