package org.epifold.language.internal.syntax;

import java.util.ArrayList;
import java.util.List;

/**
 * Marks where an equation or a setting begins, so that {@code beta S I} is not mistaken for the end of one statement
 * and the start of the next; and makes keywords of the words that are so only in their place.
 */
final class Heads {
    /** A head is short; looking no further keeps the work linear in the length of the file. */
    private static final int LONGEST_SUBSCRIPTS = 100;

    private final String text;
    private final List<Token> tokens;
    private final List<Token> marked = new ArrayList<>();
    private Kind statement = Kind.SEMICOLON;
    private boolean inTable;

    private Heads(String text, List<Token> tokens) {
        this.text = text;
        this.tokens = new ArrayList<>(tokens);
    }

    /** From tokens without comments, those that the parser reads. */
    static List<Token> mark(String text, List<Token> tokens) {
        Heads heads = new Heads(text, tokens);
        for (int i = 0; i < tokens.size(); i++) {
            heads.take(i);
        }
        return heads.marked;
    }

    private void take(int i) {
        Kind before = marked.isEmpty()
                ? Kind.SEMICOLON
                : marked.get(marked.size() - 1).kind();
        Token token = startsScenario(i, before) ? tokens.get(i).as(Kind.SCENARIO) : tokens.get(i);
        if (token.kind().isFirstWord()) {
            statement = token.kind();
        }
        inTable &= token.kind() != Kind.CLOSE_ROUND && !token.kind().isFirstWord();
        if (token.kind() != Kind.NAME) {
            marked.add(token);
            return;
        }
        Kind keyword = keyword(i, before);
        boolean free = before.precedesStatement() || (token.startsLine() && !before.isKeyword());
        int after = pastSubscripts(i + 1);
        if (keyword != Kind.NAME) {
            statement = keyword.isFirstWord() ? keyword : statement;
            inTable |= keyword == Kind.CSV;
            marked.add(token.as(keyword));
        } else if (free && startsDerivative(i)) {
            splitDerivative(token);
        } else if (free && kind(after) == Kind.PRIME && (token.startsLine() || kind(after + 1) == Kind.IS)) {
            begin(token, Kind.EQUATION_START);
        } else if (kind(after) == Kind.IS && before == Kind.COMMA && statement == Kind.SETTING_START) {
            marked.add(marked.remove(marked.size() - 1).as(Kind.SEMICOLON));
            begin(token, Kind.SETTING_START);
        } else if (kind(after) == Kind.IS && free && before != Kind.COMMA && !followsFirstWordOfLine(i)) {
            begin(token, Kind.SETTING_START);
        } else {
            marked.add(token);
        }
    }

    private void begin(Token name, Kind head) {
        statement = head;
        marked.add(name.mark(head));
        marked.add(new Token(Kind.NAME, name.offset(), name.end(), false));
    }

    /** As in {@code paramter beta = 1}, or a name of two words. */
    private boolean followsFirstWordOfLine(int i) {
        return !tokens.get(i).startsLine()
                && kind(i - 1) == Kind.NAME
                && ((tokens.get(i - 1).startsLine() && statement != Kind.SETTING_START)
                        || (i > 1 && kind(i - 2).declares()));
    }

    /** Nowhere else can this word be followed by a name and a block, or by a further word at the start of a line. */
    private boolean startsScenario(int i, Kind before) {
        Kind next = kind(i + 1);
        boolean whole = next == Kind.NAME && (kind(i + 2) == Kind.STRING || kind(i + 2) == Kind.OPEN_CURLY);
        boolean begun = tokens.get(i).startsLine()
                && before.precedesStatement()
                && (next.isReserved()
                        || next == Kind.NAME
                        || next == Kind.NUMBER
                        || next == Kind.STRING
                        || next == Kind.OPEN_CURLY);
        return isWord(i, Kind.SCENARIO.spelling()) && (whole || begun);
    }

    private Kind keyword(int i, Kind before) {
        Kind expected =
                switch (before) {
                    case TIME -> Kind.UNIT;
                    case AGE -> Kind.STRUCTURE;
                    case STRUCTURE -> Kind.UP;
                    case UP -> Kind.TO;
                    default -> Kind.NAME;
                };
        if (inTable) {
            expected = isWord(i, Kind.ROW.spelling()) ? Kind.ROW : Kind.COLUMN;
        } else if (expected == Kind.NAME && before.precedesStatement() && startsTiming(i)) {
            expected = isWord(i, Kind.EVERY.spelling()) ? Kind.EVERY : Kind.PERIOD;
        } else if (expected == Kind.NAME && kind(i + 1) == Kind.OPEN_ROUND) {
            if (kind(i + 2) == Kind.STRING) {
                expected = Kind.CSV;
            } else if (kind(i + 3) == Kind.IN) {
                expected = Kind.SUM;
            }
        }
        return expected != Kind.NAME && isWord(i, expected.spelling()) ? expected : Kind.NAME;
    }

    /** A name that starts a statement is never followed by an operand, so these words are free to be names. */
    private boolean startsTiming(int i) {
        boolean member = i > 1 && kind(i - 1) == Kind.OPEN_CURLY && (kind(i - 2) == Kind.IS || kind(i - 2) == Kind.IN);
        return (isWord(i, Kind.PERIOD.spelling()) || isWord(i, Kind.EVERY.spelling()))
                && kind(i + 1).startsOperand()
                && !member;
    }

    /** Finds {@code dS/dt =} and {@code d S[i]/dt =}, and makes a keyword of its {@code dt}. */
    private boolean startsDerivative(int i) {
        boolean apart = isWord(i, "d");
        if (text.charAt(tokens.get(i).offset()) != 'd' || (apart && kind(i + 1) != Kind.NAME)) {
            return false;
        }
        // A rate may end in a parameter d, just before the next equation.
        if (apart && tokens.get(i + 1).startsLine()) {
            return false;
        }
        int over = pastSubscripts(apart ? i + 2 : i + 1);
        if (kind(over) != Kind.OVER || !isWord(over + 1, "dt") || kind(over + 2) != Kind.IS) {
            return false;
        }
        tokens.set(over + 1, tokens.get(over + 1).as(Kind.DT));
        return true;
    }

    private void splitDerivative(Token token) {
        statement = Kind.D;
        marked.add(new Token(Kind.D, token.offset(), token.offset() + 1, token.startsLine()));
        if (token.end() > token.offset() + 1) {
            marked.add(new Token(Kind.NAME, token.offset() + 1, token.end(), false));
        }
    }

    private int pastSubscripts(int start) {
        int depth = kind(start).nesting();
        int i = start;
        while (depth > 0 && i < start + LONGEST_SUBSCRIPTS) {
            depth += kind(++i).nesting();
        }
        return i > start && depth == 0 ? i + 1 : start;
    }

    private boolean isWord(int i, String word) {
        return kind(i) == Kind.NAME
                && tokens.get(i).end() - tokens.get(i).offset() == word.length()
                && text.startsWith(word, tokens.get(i).offset());
    }

    private Kind kind(int i) {
        return i < tokens.size() ? tokens.get(i).kind() : Kind.SEMICOLON;
    }
}
