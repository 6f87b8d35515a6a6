package org.epifold.expression.text;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Gives out distinct ASCII identifiers that stay as close to the modeller's names as another language allows. */
public final class Identifiers {
    private static final String GREEK = "αβγδεζηθικλμνξοπρςστυφχψω";
    private static final List<String> GREEK_NAMES = List.of(
            ("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma sigma tau"
                            + " upsilon phi chi psi omega")
                    .split(" "));

    private final int longest;
    private final boolean ignoresCase;
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> counts = new HashMap<>();

    /**
     * Starts with only the reserved words taken.
     *
     * @param reserved separated by white space
     */
    public Identifiers(String reserved, int longest, boolean ignoresCase) {
        this.longest = longest;
        this.ignoresCase = ignoresCase;
        for (String word : reserved.split("\\s+")) {
            claim(word);
        }
    }

    /** One for each name, in order. A name that is fit as it stands is never given to another in its place. */
    public List<String> of(List<String> names) {
        List<Boolean> kept = names.stream()
                .map(name -> name.length() <= longest && name.equals(ascii(name)) && claim(name))
                .toList();
        return IntStream.range(0, names.size())
                .mapToObj(i -> kept.get(i) ? names.get(i) : fresh(names.get(i)))
                .toList();
    }

    /** One that has not been given before. */
    public String fresh(String name) {
        String stem = ascii(name);
        String candidate = fit(stem, "");
        while (!claim(candidate)) {
            int count = counts.merge(fit(stem, ""), 1, Integer::sum);
            candidate = fit(stem, count == 1 ? "_" : "_" + count);
        }
        return candidate;
    }

    private String fit(String stem, String ending) {
        return stem.substring(0, Math.min(stem.length(), longest - ending.length())) + ending;
    }

    private boolean claim(String word) {
        return taken.add(ignoresCase ? word.toLowerCase(Locale.ROOT) : word);
    }

    private static String ascii(String name) {
        StringBuilder text = new StringBuilder();
        for (char c : Normalizer.normalize(name, Normalizer.Form.NFKD).toCharArray()) {
            int greek = GREEK.indexOf(Character.toLowerCase(c));
            if (greek >= 0) {
                String letter = GREEK_NAMES.get(greek);
                text.append(Character.isUpperCase(c) ? Character.toUpperCase(letter.charAt(0)) : letter.charAt(0));
                text.append(letter, 1, letter.length());
            } else if (c < 128 && Character.isLetterOrDigit(c)) {
                text.append(c);
            } else if (c != ']' && Character.getType(c) != Character.NON_SPACING_MARK) {
                text.append('_');
            }
        }
        return text.isEmpty() || !Character.isLetter(text.charAt(0)) ? "x" + text : text.toString();
    }
}
