package org.epifold.language.internal.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Spelling;
import org.epifold.analysis.files.Lines;
import org.epifold.expression.text.Names;
import org.epifold.model.SourceRange;

/**
 * Tells in words why a statement stops making sense at one of its tokens. The data of a {@code syntax} diagnostic is
 * the text that should stand in its range, where that is clear.
 */
final class SyntaxError {
    /** Longer beginnings of a statement are not parsed again to learn what could follow them. */
    private static final int LONGEST_PROBE = 5000;

    private static final List<Kind> CANDIDATES = List.of(
            Kind.COMPARTMENT,
            Kind.UNIT,
            Kind.STRUCTURE,
            Kind.UP,
            Kind.TO,
            Kind.COLUMN,
            Kind.ROW,
            Kind.IS,
            Kind.ARROW,
            Kind.COLON,
            Kind.IN,
            Kind.COMMA,
            Kind.CLOSE_ROUND,
            Kind.CLOSE_SQUARE,
            Kind.OPEN_CURLY,
            Kind.CLOSE_CURLY);

    private final String text;
    private final Lines lines;
    private final List<Token> tokens;
    private final int wrong;

    /** @param wrong the place of the token that cannot stand there, or their number if the statement ends too soon */
    SyntaxError(String text, Lines lines, List<Token> tokens, int wrong) {
        this.text = text;
        this.lines = lines;
        this.tokens = tokens;
        this.wrong = wrong;
    }

    Diagnostic diagnostic() {
        Kind found = kind(wrong);
        if (found == Kind.STRAY) {
            return stray(word(wrong));
        } else if (wrong == 0) {
            return unknownStart();
        }
        int comma = decimalComma();
        if (wrong > 1
                && kind(wrong - 1) == Kind.IS
                && (kind(wrong - 2) == Kind.COLUMN || kind(wrong - 2) == Kind.ROW)) {
            return badPick();
        } else if (comma >= 0) {
            return Slips.decimalComma(text, lines, tokens, comma).diagnostic();
        } else if (kind(wrong - 1).endsOperand() && found.startsOperand() && accepts(Kind.TIMES)) {
            return missingOperator();
        } else if (found.isReserved() && accepts(Kind.NAME) && !kind(wrong + 1).startsOperand()) {
            return reserved(wrong);
        } else if (wrong == 1 && kind(0).isReserved() && (found == Kind.PRIME || found == Kind.IS)) {
            return found == Kind.PRIME ? reserved(0) : unexpected();
        } else if (found == Kind.IS && accepts(Kind.EQUAL) && (kind(0) == Kind.WHEN || !accepts(Kind.SEMICOLON))) {
            return at(wrong, "To compare two values, write == and not =.", "==");
        } else if (found == Kind.OPEN_ROUND && kind(wrong - 1) == Kind.IN) {
            return at(wrong, "A range is written in square brackets, as in [0, 1].");
        }
        return unexpected();
    }

    private Diagnostic badPick() {
        String message = "A " + word(wrong - 2) + " is picked by its header in double quotes, or by its number from 1.";
        return kind(wrong) == Kind.NAME || kind(wrong).isKeyword()
                ? at(wrong, message, Names.quote(Lexemes.name(word(wrong))))
                : at(Math.min(wrong, tokens.size() - 1), message);
    }

    private Diagnostic reserved(int place) {
        String word = word(place);
        return at(
                place,
                word + " is a reserved word. To use it as a name, write it in backquotes: `" + word + "`.",
                "`" + word + "`");
    }

    private Diagnostic stray(String found) {
        int first = found.codePointAt(0);
        if (found.startsWith("/*")) {
            int offset = tokens.get(wrong).offset();
            return Diagnostic.error(
                    "syntax", "This comment is never closed. End it with */.", lines.range(offset, offset + 2));
        } else if (first == '`') {
            return at(wrong, "A name in backquotes needs a word and a closing ` on the same line.");
        } else if ("\"“”„".indexOf(first) >= 0) {
            return at(wrong, "This text is never closed. End it with \" on the same line.");
        } else if (first == '%'
                && wrong > 0
                && tokens.get(wrong - 1).end() == tokens.get(wrong).offset()) {
            return at(wrong, "Write a percentage as a fraction: 0.05 for 5%.");
        } else if (first == '#' || first == '%') {
            return at(wrong, "A comment starts with // and not with " + (char) first + ".", "//" + found.substring(1));
        } else if (first == '.') {
            return at(wrong, "A decimal point needs a digit after it, and a name cannot hold a dot.");
        } else if (first == '&' || first == '|' || first == '!') {
            return at(wrong, "Write the words and, or and not in a condition, and != for \"is not\".");
        } else if (first == 0xFFFD) {
            return at(wrong, "This character was lost when the file was saved. Type it again, and save as UTF-8.");
        }
        String code = String.format(Locale.ROOT, "U+%04X", first);
        String shown =
                Character.isISOControl(first) || Character.isSurrogate((char) first) ? code : found + " (" + code + ")";
        return at(wrong, "The character " + shown + " has no meaning here. Remove it, or put it in a comment.");
    }

    private Diagnostic unknownStart() {
        List<String> words = Arrays.stream(Kind.values())
                .filter(Kind::isFirstWord)
                .map(Kind::spelling)
                .toList();
        String word = word(0);
        if (tokens.stream().anyMatch(token -> token.kind() == Kind.ARROW) && kind(1) != Kind.NAME
                || kind(0) == Kind.ARROW) {
            Optional<String> near = Spelling.nearest(word, List.of("flow", "infection"));
            if (near.isEmpty()) {
                return at(0, "A flow starts with the word flow, or infection if it infects.", "flow " + word);
            }
        }
        Optional<String> meant = Spelling.nearest(word, words)
                .or(() -> words.stream()
                        .filter(known -> word.length() > 2 && known.startsWith(word))
                        .findFirst());
        if (meant.isPresent()) {
            return at(0, "No statement starts with " + word + ". Did you mean " + meant.get() + "?", meant.get());
        }
        return at(
                0,
                "Expected a statement such as parameter, compartment, let, flow or an equation S' = ..., but found "
                        + shown(0) + ".");
    }

    /** A comma between digits at the error, or the first such comma of a range with too many ends. */
    private int decimalComma() {
        if (Slips.isDecimalComma(text, tokens, wrong - 1) && kind(0) == Kind.DISEASE_FREE) {
            return wrong - 1;
        } else if (kind(wrong) != Kind.COMMA) {
            return -1;
        } else if (Slips.isDecimalComma(text, tokens, wrong)) {
            return wrong;
        }
        for (int i = wrong - 1; i > 0 && kind(i) != Kind.IN && kind(i).nesting() >= 0; i--) {
            if (Slips.isDecimalComma(text, tokens, i)) {
                return i;
            }
        }
        return -1;
    }

    private Diagnostic missingOperator() {
        List<String> gaps = new ArrayList<>();
        int last = wrong;
        for (int i = wrong; i < tokens.size(); i++) {
            if (kind(i - 1).endsOperand()
                    && kind(i).startsOperand()
                    && !(kind(i - 1) == Kind.NAME && kind(i) == Kind.OPEN_ROUND)) {
                gaps.add(Integer.toString(tokens.get(i - 1).end()));
                last = i == last + 1 ? i : last;
            }
        }
        if (kind(wrong - 1) == Kind.NUMBER && kind(wrong) == Kind.NUMBER) {
            return Diagnostic.error(
                    "missing-operator",
                    "Nothing stands between " + shown(wrong - 1) + " and " + shown(wrong)
                            + ". Write one number without spaces, or put * or a comma between two.",
                    range(wrong - 1, wrong));
        }
        return Diagnostic.error(
                "missing-operator",
                "An operator is missing between " + shown(wrong - 1) + " and " + shown(wrong)
                        + ". To multiply, write * between them.",
                range(wrong - 1, last),
                gaps.toArray(String[]::new));
    }

    private Diagnostic unexpected() {
        List<String> expected = new ArrayList<>();
        boolean operand = accepts(Kind.NUMBER);
        if (operand) {
            expected.add("a number, a name or \"(\"");
        } else if (accepts(Kind.SEMICOLON) && !accepts(Kind.CLOSE_CURLY)) {
            expected.add((accepts(Kind.TIMES) ? "an operator or " : "") + "the end of the statement");
        } else {
            if (accepts(Kind.NAME)) {
                expected.add(kind(0) == Kind.FLOW || kind(0) == Kind.INFECTION ? "a compartment" : "a name");
            }
            if (kind(0) == Kind.FUNCTION && wrong == 2) {
                expected.add("\"(\"");
            } else if (kind(0) == Kind.PARAMETER && kind(wrong - 1) == Kind.IN) {
                expected.add("a range such as [0, 1]");
            }
            CANDIDATES.stream().filter(this::accepts).forEach(kind -> expected.add('"' + kind.spelling() + '"'));
        }
        boolean ended = wrong == tokens.size();
        String found = ended ? "the statement ends there" : "found " + shown(wrong);
        String message = expected.isEmpty()
                ? "The statement cannot go on like this after " + shown(wrong - 1) + ": " + found + "."
                : "Expected " + String.join(" or ", expected) + " after " + shown(wrong - 1) + ", but " + found + ".";
        return at(ended ? wrong - 1 : wrong, message + example(operand));
    }

    private String example(boolean inExpression) {
        String example =
                switch (kind(0)) {
                    case FLOW -> "flow I -> R : gamma * I";
                    case INFECTION -> "infection S -> I : beta * S * I";
                    case PARAMETER -> "parameter beta = 2 in [0, 30] \"contact rate\"";
                    case INDEX -> "index Group = 1..3, or index Age = {child, adult}";
                    case FUNCTION -> "function hill(x, k) = x / (k + x)";
                    case FOR -> "for i in Group { ... }";
                    case SCENARIO -> "scenario masks \"Masks indoors\" { beta = 1.8; r = 5 }";
                    case MODEL -> "model Name \"title\"";
                    case TIME -> "time unit year";
                    case AGE -> "age structure up to 50 { ... }";
                    default -> "";
                };
        int depth = tokens.subList(0, wrong).stream()
                .mapToInt(token -> token.kind().nesting())
                .sum();
        return example.isEmpty() || inExpression || depth > 0 ? "" : " For example: " + example;
    }

    /** Whether the parser would get past the error with another token in its place. */
    private boolean accepts(Kind candidate) {
        if (wrong > LONGEST_PROBE) {
            return kind(wrong - 1).endsOperand() ? candidate == Kind.TIMES : candidate == Kind.NUMBER;
        }
        List<Token> probe = new ArrayList<>(tokens.subList(0, wrong));
        probe.add(tokens.get(0).as(candidate));
        return GrammarParser.firstError(probe) != wrong;
    }

    private Kind kind(int place) {
        return place < tokens.size() ? tokens.get(place).kind() : Kind.SEMICOLON;
    }

    private String word(int place) {
        return tokens.get(place).text(text);
    }

    private String shown(int place) {
        String word = word(place);
        String cut = word.length() > 40 ? word.substring(0, 37) + "..." : word;
        return kind(place) == Kind.NAME || kind(place) == Kind.NUMBER || kind(place) == Kind.STRING
                ? cut
                : '"' + cut + '"';
    }

    private SourceRange range(int first, int last) {
        return lines.range(tokens.get(first).offset(), tokens.get(last).end());
    }

    private Diagnostic at(int place, String message, String... replacement) {
        return Diagnostic.error("syntax", message, range(place, place), replacement);
    }
}
