package org.epifold.language.internal.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.epifold.expression.text.Names;
import org.epifold.language.internal.Limits;

/** Cuts text into tokens. It takes typeset signs, and never fails: the rest is {@link Kind#STRAY}. */
public final class Scanner {
    private static final Map<String, Kind> SPELLINGS = spellings();
    private static final String OPENING_QUOTES = "\"“”„";
    private static final String CLOSING_QUOTES = "\"“”";

    private final String text;
    private int at;

    private Scanner(String text) {
        this.text = text;
    }

    private static Map<String, Kind> spellings() {
        Map<String, Kind> kinds = new HashMap<>();
        for (Kind kind : Kind.values()) {
            if (kind.isReserved() || kind.compareTo(Kind.PLUS) >= 0) {
                kinds.put(kind.spelling(), kind);
            }
        }
        for (char dash : Lexemes.DASHES.toCharArray()) {
            kinds.put(String.valueOf(dash), Kind.MINUS);
            kinds.put(String.valueOf(new char[] {dash, '>'}), Kind.ARROW);
        }
        Map<Kind, String> typeset = Map.of(
                Kind.ARROW, "→ ⟶",
                Kind.TIMES, "· ⋅ × ∗ ∙",
                Kind.OVER, "÷ ∕ ⁄",
                Kind.POWER, "**",
                Kind.PRIME, "′ ’ ʹ ʼ ´",
                Kind.LESS_EQUAL, "≤ ⩽",
                Kind.GREATER_EQUAL, "≥ ⩾",
                Kind.NOT_EQUAL, "≠",
                Kind.IN, "∈",
                Kind.NAME, "∞");
        for (Map.Entry<Kind, String> entry : typeset.entrySet()) {
            for (String sign : entry.getValue().split(" ")) {
                kinds.put(sign, entry.getKey());
            }
        }
        return kinds;
    }

    /** The tokens with the comments among them; it stops once there are more than the limit allows. */
    public static List<Token> scan(String text) {
        Scanner scanner = new Scanner(text);
        List<Token> tokens = new ArrayList<>();
        boolean startsLine = true;
        while (scanner.at < text.length() && tokens.size() <= Limits.TOKENS) {
            int start = scanner.at;
            if (Lexemes.isSpace(text.charAt(start))) {
                startsLine |= scanner.endsLine(scanner.at++);
                continue;
            }
            Kind kind = scanner.next();
            tokens.add(new Token(kind, start, scanner.at, startsLine));
            startsLine &= kind == Kind.COMMENT;
        }
        return tokens;
    }

    private Kind next() {
        int first = text.codePointAt(at);
        if (Names.isNameStart(first)) {
            return word();
        } else if (isDigit(at) || (first == '.' && isDigit(at + 1))) {
            return number();
        } else if (isOneOf(Lexemes.RAISED_DIGITS, first == '⁻' ? at + 1 : at)) {
            do {
                at++;
            } while (isOneOf(Lexemes.RAISED_DIGITS, at));
            return Kind.SUPERSCRIPT;
        } else if (isOneOf(OPENING_QUOTES, at)) {
            boolean closed = (first == '"' && closeWith("\"")) || closeWith(CLOSING_QUOTES);
            return closed ? Kind.STRING : restOfLine(Kind.STRAY);
        } else if (first == '`') {
            return !text.startsWith("``", at) && closeWith("`") ? Kind.NAME : restOfLine(Kind.STRAY);
        } else if (text.startsWith("//", at)) {
            return restOfLine(Kind.COMMENT);
        } else if (text.startsWith("/*", at)) {
            int close = text.indexOf("*/", at + 2);
            at = close < 0 ? text.length() : close + 2;
            return close < 0 ? Kind.STRAY : Kind.COMMENT;
        } else if (first == '#' || first == '%') {
            // Comments in other languages: one fault, however many words follow.
            return restOfLine(Kind.STRAY);
        }
        return sign(first);
    }

    private Kind word() {
        int start = at;
        at = endOfWord(at);
        String word = text.substring(start, at);
        if (word.equals("disease")
                && isOneOf(Lexemes.DASHES, at)
                && text.startsWith("free", at + 1)
                && endOfWord(at + 1) == at + 5) {
            at += 5;
            return Kind.DISEASE_FREE;
        }
        return SPELLINGS.getOrDefault(word, Kind.NAME);
    }

    private int endOfWord(int start) {
        int end = start;
        while (end < text.length() && Names.isNamePart(text.codePointAt(end))) {
            end += Character.charCount(text.codePointAt(end));
        }
        return end;
    }

    private Kind number() {
        skipDigits();
        if (isOneOf(".", at) && isDigit(at + 1)) {
            at++;
            skipDigits();
        }
        int digits = isOneOf("+", at + 1) || isOneOf(Lexemes.DASHES, at + 1) ? at + 2 : at + 1;
        if (isOneOf("eE", at) && isDigit(digits)) {
            at = digits;
            skipDigits();
        }
        return Kind.NUMBER;
    }

    private void skipDigits() {
        while (isDigit(at)) {
            at++;
        }
    }

    private Kind sign(int first) {
        Kind pair = at + 2 <= text.length() ? SPELLINGS.get(text.substring(at, at + 2)) : null;
        at += pair != null ? 2 : Character.charCount(first);
        return pair != null ? pair : SPELLINGS.getOrDefault(Character.toString(first), Kind.STRAY);
    }

    /** Moves past the first of some quotes on this line, if there is one. */
    private boolean closeWith(String quotes) {
        for (int i = at + 1; !endsLine(i); i++) {
            if (isOneOf(quotes, i)) {
                at = i + 1;
                return true;
            }
            i += Lexemes.isEscape(text, i) ? 1 : 0;
        }
        return false;
    }

    private Kind restOfLine(Kind kind) {
        while (!endsLine(at)) {
            at++;
        }
        return kind;
    }

    private boolean endsLine(int offset) {
        return offset >= text.length() || isOneOf("\n\r", offset);
    }

    private boolean isDigit(int offset) {
        return offset < text.length() && text.charAt(offset) >= '0' && text.charAt(offset) <= '9';
    }

    private boolean isOneOf(String characters, int offset) {
        return offset < text.length() && characters.indexOf(text.charAt(offset)) >= 0;
    }
}
