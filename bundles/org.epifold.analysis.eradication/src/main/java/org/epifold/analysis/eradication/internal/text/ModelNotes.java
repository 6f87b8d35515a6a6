package org.epifold.analysis.eradication.internal.text;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Spelling;
import org.epifold.analysis.State;
import org.epifold.analysis.eradication.Evidence;
import org.epifold.analysis.eradication.Finding.Note;

/** What a reader needs to know about a model, whatever its control. */
public final class ModelNotes {
    private ModelNotes() {}

    /** Those that hold no figure. */
    public enum Remark implements Note {
        DISEASE_FREE_CONTINUUM("The disease-free states form a continuum. R0 is that of the start values, with the"
                + " infected and the recovered returned to where infection draws from."),
        ENDEMIC_CONTINUUM("The endemic equilibria are not isolated: there is a continuum of them, as between"
                + " strains that are equally fit. Only those with the fewest strains are listed."),
        STABILITY_TOO_DEAR("Where stability is not given, the eigenvalues are too dear for a model of"
                + " this size, or one is 0."),
        STABILITY_UNDECIDED(
                "Where stability is not decided, an eigenvalue lies on the imaginary axis within rounding."),
        HOPF_TOO_DEAR("Hopf points were not examined: the eigenvalues along the branch are too dear for a"
                + " model of this size."),
        EVENTS_IGNORED("The model's events play no part in this analysis; only simulation applies them.");

        private final String text;

        Remark(String text) {
            this.text = text;
        }

        @Override
        public String text() {
            return text;
        }
    }

    /** R0 is above 1, and the signs of the flows rule out an endemic equilibrium. */
    public record PassingOutbreak() implements Note {
        @Override
        public String text() {
            return "The flows allow no endemic equilibrium, so R0 above 1 means a passing outbreak.";
        }

        @Override
        public Evidence evidence() {
            return Evidence.CERTIFIED;
        }
    }

    /** It takes two generations for the infection to return to a group. */
    public record TwoGenerations(double r0) implements Note {
        @Override
        public String text() {
            return "Infection passes to and fro between two groups, such as host and vector, and R0 counts each step as"
                    + " a generation. Many authors call its square, " + Numerals.format(r0 * r0) + ", R0.";
        }
    }

    /** Other disease-free states, each with the compartments in which it or the chosen one is not empty. */
    public record OtherDiseaseFreeStates(List<State> states) implements Note {
        @Override
        public String text() {
            return "The disease-free state is the one that the start values lead to, or that the model names. Other"
                    + " disease-free states: "
                    + states.stream().map(ModelNotes::describe).collect(Collectors.joining("; ")) + ".";
        }
    }

    private static String describe(State state) {
        return Arrays.stream(state.toArray()).sum() == 0
                ? "the empty population"
                : Spelling.list(state.names().stream()
                        .map(name -> Numerals.setting(name, state.get(name)))
                        .toList());
    }
}
