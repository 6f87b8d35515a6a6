package org.epifold.expression.text;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.epifold.model.Expression;
import org.epifold.model.Model;
import org.epifold.model.Symbol;

/**
 * Names, numbers and expressions in LaTeX. What it writes needs only amsmath, and the workbench can typeset it. An
 * instance belongs to one model, and never gives two of its names the same symbol.
 */
public final class Latex {
    private static final Pattern ELEMENT = Pattern.compile("([^\\[\\]]+)\\[([^\\[\\]]+)]");
    private static final Pattern WORDS = Pattern.compile("\\p{L}[\\p{L}\\d]*(_[\\p{L}\\d]+)*");
    private static final Pattern SUFFIX = Pattern.compile("(\\p{L}+)(\\d+)|(\\p{L}\\p{Ll}*)(\\p{Lu}[\\p{L}\\d]*)");

    private final Set<String> ambiguous;
    private final Set<String> symbols;

    private Latex(Set<String> ambiguous, Set<String> symbols) {
        this.ambiguous = ambiguous;
        this.symbols = symbols;
    }

    public static Latex of(Model model) {
        return of(Stream.<List<? extends Symbol>>of(
                        model.getParameters(), model.getCompartments(), model.getDefinitions())
                .flatMap(List::stream)
                .map(Symbol::getName)
                .toList());
    }

    /** For names that stand together. Those that would look alike, as S1 and S_1 do, are written as typed. */
    public static Latex of(Collection<String> names) {
        Map<String, String> owners = new HashMap<>();
        Set<String> ambiguous = new HashSet<>();
        for (String name : names) {
            String other = owners.putIfAbsent(name(name), name);
            if (other != null && !other.equals(name)) {
                ambiguous.add(declared(name));
                ambiguous.add(declared(other));
            }
        }
        return new Latex(ambiguous, owners.keySet());
    }

    /** As {@link #name}, but distinct from the model's other symbols. */
    public String symbol(String name) {
        String declared = declared(name);
        return ambiguous.contains(declared) && declared.length() > 1 ? "\\texttt{" + text(name) + "}" : name(name);
    }

    /** For mathematics mode, with fractions and only the brackets that are needed. */
    public String expression(Expression expression) {
        return new LatexPrinter(this).write(expression);
    }

    /** As {@link #expression}, but cut short with dots if it has more than so many names, numbers and operators. */
    public String abridged(Expression expression, int most) {
        return expression(Abridgement.of(expression, most));
    }

    /** Whether one of the model's names is written like this, so that it cannot serve as an abbreviation. */
    public boolean isTaken(String latex) {
        return symbols.contains(latex);
    }

    /** For mathematics mode: {@code beta_h}, {@code betaH}, {@code S0} and {@code c[1,2]} get subscripts. */
    public static String name(String name) {
        List<String> parts = parts(name);
        String base = atom(parts.get(0), "it");
        return parts.size() == 1
                ? base
                : parts.stream().skip(1).map(p -> atom(p, "rm")).collect(Collectors.joining(",", base + "_{", "}"));
    }

    /** The name as plain text, with its Greek letter: β_h for {@code beta_h}. */
    public static String plain(String name) {
        String base = parts(name).get(0);
        return GreekLetters.letter(base).orElse(base) + name.substring(base.length());
    }

    /** For mathematics mode, with a power of ten in place of an exponent. */
    public static String number(double value) {
        if (Double.isInfinite(value)) {
            return value > 0 ? "\\infty" : "-\\infty";
        }
        return Double.isNaN(value) ? "\\mathrm{undefined}" : numeral(Decimals.write(value));
    }

    /** As {@link #number}, for a finite number that is already text. */
    public static String numeral(String numeral) {
        String[] parts = numeral.split("[eE]\\+?");
        if (parts.length < 2) {
            return numeral;
        }
        return (parts[0].equals("1") ? "" : parts[0] + " \\times ") + "10^{" + parts[1] + "}";
    }

    /** Any text for text mode, on one line, with nothing in it that LaTeX would act on. */
    public static String text(String text) {
        StringBuilder out = new StringBuilder();
        Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().forEach(c -> out.append(character(c)));
        return out.toString().replaceAll("([-,'?!])(?=\\1)", "$1{}");
    }

    /** For a preamble. pdfLaTeX stops at a character that it has no glyph for; such a one is shown by its number. */
    public static String substitutes(String document) {
        return document.codePoints()
                .filter(c -> c > 0xff)
                .distinct()
                .sorted()
                .mapToObj(c -> String.format(
                        Locale.ROOT,
                        "\\ifPDFTeX\\ifcsname u8:\\detokenize{%s}\\endcsname\\else"
                                + "\\DeclareUnicodeCharacter{%04X}{\\allowbreak{}[U+%04X]}\\fi\\fi\n",
                        Character.toString(c),
                        c,
                        c))
                .collect(Collectors.joining());
    }

    private static String character(int c) {
        String character = Character.toString(c);
        if (Character.isISOControl(c) || Character.isSpaceChar(c)) {
            return " ";
        } else if (c >= '₀' && c <= '₉') {
            return "$_{" + (c - '₀') + "}$";
        }
        return switch (c) {
            case '#', '$', '%', '&', '_', '{', '}' -> "\\" + character;
            case '\\' -> "$\\backslash$";
            case '^' -> "$^{\\wedge}$";
            case '~' -> "$\\sim$";
            case '`' -> "\\`{}";
            case '<', '>', '|' -> "$" + character + "$";
            case '[', ']' -> "{" + character + "}";
            case '−' -> "$-$";
            case '→' -> "$\\to$";
            case '≤' -> "$\\leq$";
            case '≥' -> "$\\geq$";
            case '≠' -> "$\\neq$";
            case '≈' -> "$\\approx$";
            case '∝' -> "$\\propto$";
            case '∼' -> "$\\sim$";
            case '∈' -> "$\\in$";
            case '∑' -> "$\\sum$";
            case '≪' -> "$\\ll$";
            case '≫' -> "$\\gg$";
            case '≡' -> "$\\equiv$";
            case '↔' -> "$\\leftrightarrow$";
            case '⇒' -> "$\\Rightarrow$";
            case '∞' -> "$\\infty$";
            case '∫' -> "$\\int$";
            case '∂' -> "$\\partial$";
            case '√' -> "$\\surd$";
            case '⋅' -> "$\\cdot$";
            case '′' -> "$'$";
            case '⁻' -> "$^{-}$";
            default ->
                GreekLetters.command(character)
                        .filter(g -> c > 127)
                        .map(g -> "$" + g + "$")
                        .orElse(character);
        };
    }

    private static String declared(String name) {
        Matcher element = ELEMENT.matcher(name);
        return element.matches() ? element.group(1) : name;
    }

    /** The letter or word, and then its subscripts. */
    private static List<String> parts(String name) {
        String declared = declared(name);
        List<String> parts = new ArrayList<>(List.of(declared));
        if (declared.length() < 200 && WORDS.matcher(declared).matches() && !isPhrase(declared)) {
            parts = new ArrayList<>(List.of(declared.split("_")));
            Matcher suffix = SUFFIX.matcher(parts.get(0));
            if (suffix.matches()) {
                int group = suffix.group(1) != null ? 1 : 3;
                String base = suffix.group(group);
                boolean acronym = parts.get(0).matches("\\p{Lu}+");
                if (group == 1 || (isLetter(base) && !acronym)) {
                    parts.set(0, base);
                    parts.add(1, suffix.group(group + 1));
                }
            }
        }
        if (declared.length() < name.length()) {
            for (String subscript :
                    name.substring(declared.length() + 1, name.length() - 1).split(",", -1)) {
                parts.add(subscript.strip());
            }
        }
        return parts;
    }

    /** Whether its underscores stand for spaces, as in contact_rate, and not for subscripts, as in beta_max. */
    private static boolean isPhrase(String name) {
        String[] words = name.split("_");
        return !isLetter(words[0])
                && words[0].matches("\\p{L}{3,}")
                && Arrays.stream(words).skip(1).anyMatch(word -> word.matches("\\p{L}{3,}"));
    }

    private static boolean isLetter(String word) {
        return word.length() == 1 || GreekLetters.command(word).isPresent();
    }

    private static String atom(String word, String shape) {
        if (word.matches("[A-Za-z]|-?\\d+")) {
            return word;
        }
        return GreekLetters.command(word)
                .orElseGet(() -> word.matches("[A-Za-z\\d]+")
                        ? "\\math" + shape + "{" + word + "}"
                        : "\\text" + shape + "{" + text(word) + "}");
    }
}
