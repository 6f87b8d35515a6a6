package org.epifold.language.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.epifold.analysis.files.Lines;
import org.epifold.language.internal.Fault;
import org.epifold.language.internal.tree.Term;
import org.epifold.model.SourceRange;

/** Finds the decimal commas that the parser takes for separators. */
public final class Slips {
    private Slips() {}

    /** The first comma between digits in a part that has too many items, as the likely cause of that. */
    public static Optional<Fault> decimalComma(SyntaxTree tree, List<Term> items) {
        for (Term item : items) {
            int comma = tree.tokenAfter(tree.range(item).end());
            if (isDecimalComma(tree.text(), tree.tokens(), comma)) {
                return Optional.of(decimalComma(tree.text(), tree.lines(), tree.tokens(), comma));
            }
        }
        return Optional.empty();
    }

    static boolean isDecimalComma(String text, List<Token> tokens, int comma) {
        if (comma < 1 || comma + 1 >= tokens.size() || tokens.get(comma).kind() != Kind.COMMA) {
            return false;
        }
        Token before = tokens.get(comma - 1);
        Token after = tokens.get(comma + 1);
        return before.kind() == Kind.NUMBER
                && after.kind() == Kind.NUMBER
                && before.end() + 1 == after.offset()
                && before.text(text).chars().allMatch(Character::isDigit);
    }

    /** Its data are the ways to write the number: with a point, and without commas if they may set thousands apart. */
    static Fault decimalComma(String text, Lines lines, List<Token> tokens, int comma) {
        int last = comma;
        while (isDecimalComma(text, tokens, last + 2)) {
            last += 2;
        }
        SourceRange range =
                lines.range(tokens.get(comma - 1).offset(), tokens.get(last + 1).end());
        String written = text.substring(range.offset(), range.end());
        List<String> readings = new ArrayList<>();
        List<String> advice = new ArrayList<>();
        if (last == comma && !written.contains(".")) {
            readings.add(written.replace(',', '.'));
            advice.add("with a decimal point: " + written.replace(',', '.'));
        }
        if (written.length() < 40 && written.matches("[1-9]\\d{0,2}(,\\d{3})+(\\.\\d+)?")) {
            readings.add(written.replace(",", ""));
            advice.add("without commas between thousands: " + written.replace(",", ""));
        }
        String message = advice.isEmpty()
                ? "A number cannot hold a comma. Write it with a decimal point, and a list in square brackets."
                : "A number cannot hold a comma. Write it " + String.join(", or ", advice) + ".";
        return new Fault("decimal-comma", message, range, readings.toArray(String[]::new));
    }
}
