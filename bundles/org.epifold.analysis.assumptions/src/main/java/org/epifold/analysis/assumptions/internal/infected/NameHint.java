package org.epifold.analysis.assumptions.internal.infected;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.epifold.model.Compartment;

/** What the id and the name of a species suggest. A word says more than the customary letter. */
enum NameHint {
    INFECTED,
    LIKELY_INFECTED,
    NONE,
    LIKELY_UNINFECTED,
    UNINFECTED;

    private static final Pattern SICK = Pattern.compile(
            "(?<!\\b(un|non|non |not |dis))infect|\\b(exposed|latent|incubat|a?symptom|hospital|icu\\b|critical|severe"
                    + "|sick|ill\\b|aids\\b|chronic|carrier|diseased|rabid)");
    private static final Pattern WELL = Pattern.compile(
            "\\b((un|non|non |not )infect|suscept|recover|remov|heal|cured|immun|resist|refract|protect|vaccin|aware"
                    + "|dead|death|deceased|cumul|total|antibod|cytokine|interferon|effector|killer|cytotoxic|ctls?\\b"
                    + "|nk\\b|cd8|memory|plasma cell|dendritic|antigen|predator)");

    /** Susceptibles are put in quarantine too, and the treated may be cured. */
    private static final Pattern APART = Pattern.compile("\\b(quarantin|isolat|diagnos|confirm|detect|report|treat)");

    private static final Pattern AGENT = Pattern.compile("\\b(virus|viral|virion|pathogen|parasit|bacteri)");

    private static final String SUBSCRIPT = "([_\\d].*|[a-z]{0,2})";

    static NameHint of(FlowProbe probe, int compartment) {
        Compartment species = probe.system.compartments().get(compartment);
        String id = species.getName();
        String words = words(species);
        boolean sick = SICK.matcher(words).find();
        boolean well = WELL.matcher(words).find();
        if (sick || well) {
            return sick == well ? NONE : sick ? INFECTED : UNINFECTED;
        } else if (APART.matcher(words).find() || id.matches("[AEHIJLQT]" + SUBSCRIPT)) {
            return LIKELY_INFECTED;
        }
        return id.matches("R" + SUBSCRIPT) ? LIKELY_UNINFECTED : NONE;
    }

    /** Whether the name alone makes it an infection, where it could as well be a tumour or a prey. */
    static boolean namesInfection(FlowProbe probe, int compartment) {
        Compartment species = probe.system.compartments().get(compartment);
        NameHint hint = of(probe, compartment);
        return hint == INFECTED
                || (hint != UNINFECTED
                        && (AGENT.matcher(words(species)).find()
                                || species.getName().matches("I" + SUBSCRIPT)));
    }

    private static String words(Compartment species) {
        return (species.getName() + " " + Objects.requireNonNullElse(species.getDescription(), ""))
                .replaceAll("(?<=[a-z])(?=[A-Z])|[_-]", " ")
                .toLowerCase(Locale.ROOT);
    }
}
