package org.epifold.expression.text;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The Greek letters that LaTeX has commands for, by name and by character. */
final class GreekLetters {
    private static final String NAMES =
            "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho"
                    + " sigma tau upsilon phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega"
                    + " varepsilon vartheta varphi varsigma";
    private static final String LETTERS = "αβγδϵζηθικλμνξπρστυϕχψωΓΔΘΛΞΠΣΥΦΨΩεϑφς";
    private static final Map<String, String> COMMANDS = new HashMap<>(Map.of("µ", "\\mu"));
    private static final Map<String, String> BY_NAME = new HashMap<>();

    static {
        String[] names = NAMES.split(" ");
        for (int i = 0; i < names.length; i++) {
            String letter = LETTERS.substring(i, i + 1);
            COMMANDS.put(names[i], "\\" + names[i]);
            COMMANDS.put(letter, "\\" + names[i]);
            BY_NAME.put(names[i], letter);
        }
    }

    private GreekLetters() {}

    static Optional<String> command(String nameOrLetter) {
        return Optional.ofNullable(COMMANDS.get(nameOrLetter));
    }

    static Optional<String> letter(String name) {
        return Optional.ofNullable(BY_NAME.get(name));
    }
}
