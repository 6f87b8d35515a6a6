package org.epifold.language.internal.syntax;

import java.util.ArrayList;
import java.util.List;

/**
 * The tokens of one statement, found without parsing, so that a statement with an error harms no other. The head of
 * a block up to its opening brace is a sentence, and so is its closing brace.
 */
public record Sentence(List<Token> tokens) {
    private static final int LONGEST_HEAD = 12;

    public Token first() {
        return tokens.get(0);
    }

    public Token last() {
        return tokens.get(tokens.size() - 1);
    }

    /** Whether it ends with the brace that opens a block. */
    public boolean opens() {
        return last().kind() == Kind.OPEN_CURLY && (tokens.size() == 1 || !startsSet(tokens, tokens.size() - 1));
    }

    public boolean closes() {
        return first().kind() == Kind.CLOSE_CURLY;
    }

    /** Whether its first word calls for a block. */
    boolean needsBlock() {
        return first().kind() == Kind.FOR
                || first().kind() == Kind.WHEN
                || first().kind() == Kind.EVERY
                || first().kind() == Kind.AGE
                || first().kind() == Kind.SCENARIO;
    }

    static List<Sentence> split(List<Token> tokens) {
        List<Sentence> sentences = new ArrayList<>();
        int start = 0;
        boolean inSet = false;
        boolean afterBlockBrace = false;
        boolean hasValue = false;
        for (int i = 0; i < tokens.size(); i++) {
            Kind kind = tokens.get(i).kind();
            boolean closes = kind == Kind.CLOSE_CURLY && !inSet;
            boolean inMembers = inSet && tokens.get(i - 1).kind() == Kind.OPEN_CURLY;
            boolean bare = !inMembers && (hasValue || i - start > 1) && startsBare(tokens, i, hasValue);
            boolean afterClose = i > start && tokens.get(start).kind() == Kind.CLOSE_CURLY;
            if (i > start
                    && (closes
                            || afterBlockBrace
                            || bare
                            || starts(tokens, i)
                            || (afterClose && kind != Kind.STRING && kind != Kind.SEMICOLON))) {
                sentences.add(new Sentence(tokens.subList(start, i)));
                start = i;
                inSet = false;
                hasValue = false;
            }
            hasValue |= kind == Kind.IS || kind == Kind.COLON;
            afterBlockBrace = kind == Kind.OPEN_CURLY && (i == start || !startsSet(tokens, i));
            if (kind == Kind.OPEN_CURLY || kind == Kind.CLOSE_CURLY) {
                inSet = kind == Kind.OPEN_CURLY && !afterBlockBrace;
            }
        }
        if (start < tokens.size()) {
            sentences.add(new Sentence(tokens.subList(start, tokens.size())));
        }
        return sentences;
    }

    private static boolean startsSet(List<Token> tokens, int brace) {
        Kind before = tokens.get(brace - 1).kind();
        if (brace > 1 && tokens.get(brace - 2).kind() == Kind.INDEX) {
            return true;
        }
        return !before.endsOperand()
                && before != Kind.STRING
                && before != Kind.SCENARIO
                && before != Kind.TO
                && before != Kind.WHEN
                && before != Kind.STRUCTURE;
    }

    /** A reserved word in the middle of a line and of an expression was meant as a name, and starts nothing. */
    private static boolean starts(List<Token> tokens, int i) {
        Token token = tokens.get(i);
        Kind before = tokens.get(i - 1).kind();
        if (token.kind() == Kind.COMPARTMENT && before == Kind.INFECTED) {
            return false;
        }
        Kind after = i + 1 < tokens.size() ? tokens.get(i + 1).kind() : Kind.SEMICOLON;
        return token.kind().isHead()
                || (token.kind() == Kind.STRAY && token.startsLine())
                || (token.kind().isFirstWord()
                        && (token.startsLine() || (before.precedesStatement() && after != Kind.COMMA)));
    }

    /** A line that looks like a statement but lacks its first word, or misspells it. */
    private static boolean startsBare(List<Token> tokens, int i, boolean hasValue) {
        Token token = tokens.get(i);
        Kind before = tokens.get(i - 1).kind();
        if (!token.startsLine() || !before.precedesStatement()) {
            return false;
        } else if (token.kind() != Kind.NAME) {
            return token.kind() == Kind.ARROW && hasValue;
        }
        for (int j = i + 1; j < Math.min(tokens.size(), i + LONGEST_HEAD); j++) {
            Kind kind = tokens.get(j).kind();
            if (tokens.get(j).startsLine()) {
                break;
            } else if (kind.isOperator() || kind == Kind.OPEN_ROUND) {
                return !hasValue || before == Kind.STRING || before == Kind.SEMICOLON;
            } else if (kind == Kind.IS || kind == Kind.ARROW) {
                break;
            }
        }
        return true;
    }
}
