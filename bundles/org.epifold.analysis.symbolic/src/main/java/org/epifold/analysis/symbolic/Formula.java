package org.epifold.analysis.symbolic;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.epifold.analysis.Block;

/**
 * A quantity in the parameters.
 *
 * @param text one self-contained {@code .epi} expression
 * @param latex the same for mathematics mode; it may use the abbreviations of its result
 * @param brief the text with long values, such as the control's threshold, by their names
 */
public record Formula(String text, String latex, String brief) {
    /** One that has no briefer form. */
    public Formula(String text, String latex) {
        this(text, latex, text);
    }

    /** A matrix from its rows; as text, a list of lists. */
    public static Formula matrix(List<List<Formula>> rows) {
        return new Formula(
                literal(rows, Formula::text),
                rows.stream()
                        .map(row -> row.stream().map(Formula::latex).collect(Collectors.joining(" & ")))
                        .collect(Collectors.joining(" \\\\ ", "\\begin{pmatrix}", "\\end{pmatrix}")),
                literal(rows, Formula::brief));
    }

    private static String literal(List<List<Formula>> rows, Function<Formula, String> form) {
        return rows.stream()
                .map(row -> row.stream().map(form).collect(Collectors.joining(", ", "[", "]")))
                .collect(Collectors.joining(", ", "[", "]"));
    }

    /** A line that gives it a name. A matrix has a row to a line on a terminal. */
    public Block.Formula named(String name, String latexName) {
        String rows = brief.replace("], [", "],\n" + " ".repeat(name.length() + " = [".length()) + "[");
        return new Block.Formula(name + " = " + rows, latexName + " = " + latex);
    }
}
