package org.epifold.analysis.eradication;

import java.util.Arrays;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Option;
import org.epifold.analysis.Options;

/** How much work may go into a {@link Certificate}. Work is counted, so a result does not depend on the machine. */
public enum Certify {
    OFF,
    /** About a second. */
    AUTO,
    /** Three hundred times as much, and more unknowns. */
    FULL;

    /** The option {@code --certify}. */
    public static final Option OPTION = Option.optional(
            "certify",
            "auto|full|off",
            "How hard to try to prove that no endemic state was missed: auto, the"
                    + " default, for about a second; full for minutes.");

    /** What the options ask for. */
    public static Certify of(Options options) {
        String word = options.text(OPTION).orElse("auto");
        return Arrays.stream(values())
                .filter(level -> level.name().equalsIgnoreCase(word.strip()))
                .findFirst()
                .orElseThrow(() -> AnalysisException.usage("--certify takes auto, full or off, but is " + word + "."));
    }
}
