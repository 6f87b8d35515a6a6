package org.epifold.analysis.symbolic.internal.notation;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.epifold.analysis.Block;
import org.epifold.analysis.Json;
import org.jspecify.annotations.Nullable;

/**
 * A quantity in the parameters.
 *
 * @param text one self-contained {@code .epi} expression
 * @param latex the same for mathematics mode; it may use the abbreviations of its result
 * @param brief the text with long values, such as the control's threshold, by their names
 */
public record Formula(String text, String latex, String brief) {
    public Formula(String text, String latex) {
        this(text, latex, text);
    }
    /** The JSON of a formula that may not exist. */
    public static @Nullable Map<String, @Nullable Object> data(@Nullable Formula formula) {
        return formula == null ? null : Json.object("text", formula.text, "latex", formula.latex);
    }

    /** A line that gives it a name. */
    public Block.Formula named(String name, String latexName) {
        return new Block.Formula(name + " = " + brief, latexName + " = " + latex);
    }

    /** The JSON of a matrix: the two forms of the whole, and {@code rows} with those of each entry. */
    public static @Nullable Map<String, @Nullable Object> matrixData(List<List<Formula>> rows) {
        if (rows.isEmpty()) {
            return null;
        }
        Formula whole = matrix(rows);
        List<?> entries = rows.stream()
                .map(row -> row.stream().map(Formula::data).toList())
                .toList();
        return Json.object("text", whole.text, "latex", whole.latex, "rows", entries);
    }

    /** A matrix; as text, a list literal. */
    private static Formula matrix(List<List<Formula>> rows) {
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

    /** A line that names a matrix, with a row to a line on a terminal. */
    public static Block named(List<List<Formula>> rows, String name, String latexName) {
        Formula whole = matrix(rows);
        String indent = " ".repeat(name.length() + " = [".length());
        return new Formula(whole.brief.replace("], [", "],\n" + indent + "["), whole.latex).named(name, latexName);
    }
}
