package org.epifold.figures.internal.drawing;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.epifold.analysis.Numerals;
import org.epifold.expression.text.Latex;
import org.epifold.model.Model;
import org.epifold.model.Symbol;
import org.jspecify.annotations.Nullable;

/** A line of words and mathematics. Words are never read as markup. */
public record Label(List<Run> runs) {
    /** No text: a layer with this label is left out of the legend. */
    public static final Label NONE = new Label(List.of());

    /** The basic reproduction number. */
    public static final Label R0 = maths("R0", "R_0");

    private static final int LONGEST_DESCRIPTION = 48;

    /**
     * A stretch of one kind.
     *
     * @param text as plain text
     * @param latex for mathematics; null for words
     */
    public record Run(String text, @Nullable String latex) {}

    public Label {
        runs = List.copyOf(runs);
    }

    public static Label text(String words) {
        return words.isEmpty()
                ? NONE
                : new Label(List.of(new Run(words.replaceAll("[\\p{Cc}\\uFFFE\\uFFFF]", " "), null)));
    }

    public static Label maths(String text, String latex) {
        return new Label(List.of(new Run(text, latex)));
    }

    /** A name of the model as a symbol: β for {@code beta}. */
    public static Label name(String name) {
        return maths(Latex.plain(name), Latex.name(name));
    }

    /** As {@link #name(String)}, but never like another of the model's names. */
    public static Label name(String name, Latex names) {
        return maths(Latex.plain(name), names.symbol(name));
    }

    /** For an axis: the modeller's description if it is short, and the symbol. */
    public static Label described(Symbol symbol) {
        String words = symbol.getDescription();
        Label name = symbol.eContainer() instanceof Model model
                ? name(symbol.getName(), Latex.of(model))
                : name(symbol.getName());
        return words == null || words.isBlank() || words.length() > LONGEST_DESCRIPTION
                ? name
                : text(words.strip() + ", ").plus(name);
    }

    /** Rounded to so many digits, with a true minus sign and a power of ten where one is needed. */
    public static Label number(double value, int digits) {
        String numeral = Numerals.format(value, digits);
        return Double.isFinite(value) && numeral.contains("e")
                ? maths(numeral, Latex.numeral(numeral))
                : text(numeral.replace('-', '−'));
    }

    /** With the digits of the words, not those of mathematics. */
    public static Label powerOfTen(int exponent) {
        return text("10").plus(maths("^" + exponent, "{}^{\\mathsf{" + exponent + "}}"));
    }

    public Label plus(Label more) {
        return new Label(Stream.concat(runs.stream(), more.runs.stream()).toList());
    }

    public Label plus(String words) {
        return plus(text(words));
    }

    public boolean isEmpty() {
        return runs.isEmpty();
    }

    /** As plain text. */
    @Override
    public String toString() {
        return runs.stream().map(Run::text).collect(Collectors.joining());
    }
}
