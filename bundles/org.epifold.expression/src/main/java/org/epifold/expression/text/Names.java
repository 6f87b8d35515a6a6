package org.epifold.expression.text;

import java.text.Normalizer;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.epifold.model.AgeVariable;
import org.epifold.model.Expression;
import org.epifold.model.Symbol;

/** How names, strings and expressions are written in an {@code .epi} file. */
public final class Names {
    /** The words that are names only in backquotes. */
    public static final Set<String> RESERVED = Set.of(
            "in",
            "and",
            "or",
            "not",
            "model",
            "time",
            "parameter",
            "compartment",
            "infected",
            "let",
            "function",
            "flow",
            "infection",
            "control",
            "index",
            "for",
            "when",
            "age");

    private static final int MATHEMATICAL_LETTERS = 0x1D400;

    private Names() {}

    public static boolean isNameStart(int character) {
        return character == '_' || (Character.isLetter(character) && character != 'ʹ' && character != 'ʼ');
    }

    public static boolean isNamePart(int character) {
        return isNameStart(character)
                || (character >= '0' && character <= '9')
                || (character >= '₀' && character <= '₉')
                || Character.getType(character) == Character.NON_SPACING_MARK
                || Character.getType(character) == Character.COMBINING_SPACING_MARK;
    }

    /** One spelling for what looks the same: S₀ is S0, the micro sign is μ, and a typeset italic letter is plain. */
    public static String normalise(String name) {
        boolean ascii = true;
        for (int i = 0; i < name.length(); i++) {
            ascii &= name.charAt(i) < 0x80;
        }
        if (ascii) {
            return name;
        }
        StringBuilder plain = new StringBuilder();
        for (int c : name.codePoints().toArray()) {
            boolean variant = c == 'µ' || c == 'ℎ' || (c >= '₀' && c <= '₉') || (c >= MATHEMATICAL_LETTERS);
            String letter = Character.toString(c);
            plain.append(variant ? Normalizer.normalize(letter, Normalizer.Form.NFKC) : letter);
        }
        return Normalizer.normalize(plain, Normalizer.Form.NFC);
    }

    /** A name without subscripts, in backquotes if it is reserved or not one word. */
    public static String write(String name) {
        boolean plain = !name.isEmpty()
                && isNameStart(name.codePointAt(0))
                && name.codePoints().allMatch(Names::isNamePart)
                && !RESERVED.contains(name);
        return plain ? name : "`" + name.replaceAll("[`\\p{Cntrl}\\v]", "_") + "`";
    }

    /** A symbol as an expression refers to it: {@code S}, {@code c[1,2]}, {@code `in`[child]}. */
    public static String write(Symbol symbol) {
        if (symbol.getSubscripts().isEmpty()) {
            return write(symbol.getName());
        }
        return symbol.getSubscripts().stream()
                .map(subscript -> subscript.matches("-?\\d+") ? subscript : write(subscript))
                .collect(Collectors.joining(",", write(symbol.getDeclaredName()) + "[", "]"));
    }

    /** An expression, with no more brackets than it needs. Time is {@code t}. */
    public static String write(Expression expression) {
        return write(expression, Names::write);
    }

    /** An expression, with the text for each symbol given by the caller. */
    public static String write(Expression expression, Function<Symbol, String> names) {
        return new EpiPrinter(names).write(expression);
    }

    /** A description or title as a string literal, on one line. */
    public static String quote(String words) {
        return '"' + words.replace("\\", "\\\\").replace("\"", "\\\"").replaceAll("[\\p{Cntrl}\\v]+", " ") + '"';
    }

    /** The usual name of an argument of an entry of the age structure. */
    public static String write(AgeVariable variable) {
        return switch (variable) {
            case AGE -> "a";
            case PARTNER_AGE -> "b";
            case DURATION -> "tau";
            case POPULATION -> "P";
        };
    }
}
