package org.epifold.language.internal.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Progress;
import org.epifold.analysis.files.Lines;

/** Parses each statement of a faulty text on its own, so that one fault gives one error and the rest is still read. */
final class Recovery {
    private static final int MOST_ERRORS = 30;

    /** The head of a block whose end is still to come; its tokens are those from {@code start} on among the kept. */
    private record Block(Sentence head, boolean sound, int start) {}

    private final String text;
    private final Lines lines;
    private final List<Diagnostic> errors = new ArrayList<>();
    private final Set<String> damagedNames = new HashSet<>();
    private final List<Token> kept = new ArrayList<>();
    private final Deque<Block> open = new ArrayDeque<>();

    Recovery(String text, Lines lines, List<Token> tokens, Progress progress) {
        this.text = text;
        this.lines = lines;
        for (Sentence sentence : Sentence.split(tokens)) {
            progress.check();
            if (errors.size() >= MOST_ERRORS) {
                drop(sentence);
            } else if (sentence.closes()) {
                close(sentence);
            } else {
                read(sentence);
            }
        }
        for (Block block : open) {
            if (block.sound()) {
                if (errors.size() < MOST_ERRORS && !endsInOpenComment(tokens)) {
                    error(
                            "This block is never closed. Add } after its last statement.",
                            block.head().last());
                }
                kept.subList(
                                block.start(),
                                block.start() + block.head().tokens().size())
                        .clear();
                drop(block.head());
            }
        }
    }

    List<Diagnostic> errors() {
        return errors;
    }

    Set<String> damagedNames() {
        return damagedNames;
    }

    List<Token> soundTokens() {
        return kept;
    }

    private void read(Sentence sentence) {
        List<Token> tokens = new ArrayList<>(sentence.tokens());
        if (sentence.opens()) {
            tokens.add(sentence.last().as(Kind.CLOSE_CURLY));
        }
        int wrong = GrammarParser.firstError(tokens);
        if (sentence.opens() || sentence.needsBlock()) {
            open.push(new Block(sentence, wrong < 0, kept.size()));
        }
        if (wrong < 0) {
            kept.addAll(sentence.tokens());
            return;
        }
        int size = sentence.tokens().size();
        errors.add(new SyntaxError(text, lines, sentence.tokens(), Math.min(wrong, size)).diagnostic());
        drop(sentence);
        int name = sentence.first().kind() == Kind.INFECTED ? 2 : 1;
        if (name < size
                && tokens.get(name - 1).kind().declares()
                && tokens.get(name).kind() == Kind.NAME) {
            kept.add(sentence.first().as(Kind.DAMAGED));
            kept.add(tokens.get(name));
        }
    }

    private void close(Sentence sentence) {
        Block block = open.poll();
        if (block == null) {
            error("This } closes no block. Remove it, or add the { that it belongs to.", sentence.first());
        } else if (block.sound()) {
            kept.add(sentence.first());
            List<Token> whole = new ArrayList<>(block.head().tokens());
            whole.addAll(sentence.tokens());
            int wrong = sentence.tokens().size() > 1 ? GrammarParser.firstError(whole) : -1;
            if (wrong >= 0) {
                errors.add(new SyntaxError(text, lines, whole, wrong).diagnostic());
            }
        }
    }

    private boolean endsInOpenComment(List<Token> tokens) {
        return text.startsWith("/*", tokens.get(tokens.size() - 1).offset());
    }

    private void drop(Sentence sentence) {
        for (Token token : sentence.tokens()) {
            if (token.kind() == Kind.NAME) {
                damagedNames.add(Lexemes.name(token.text(text)));
            }
        }
    }

    private void error(String message, Token token) {
        errors.add(Diagnostic.error("syntax", message, lines.range(token.offset(), token.end())));
    }
}
