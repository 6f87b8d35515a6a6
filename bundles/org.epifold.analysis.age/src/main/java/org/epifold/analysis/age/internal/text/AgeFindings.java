package org.epifold.analysis.age.internal.text;

import java.math.RoundingMode;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.age.internal.operator.Onset;
import org.epifold.analysis.eradication.Finding.Gap;
import org.epifold.analysis.eradication.Finding.Note;

/** What a reader needs beside the figures of an age-structured model. */
public final class AgeFindings {
    /** No smaller change is claimed, since doubles cannot show it. */
    private static final double ROUNDING = 1e-15;

    private AgeFindings() {}

    /** Some steady state has no verdict on its stability. */
    public record StabilityUndecided() implements Note {
        @Override
        public String text() {
            return "Stability is not decided where two grids of cohorts disagree, or are too coarse for the rates.";
        }
    }

    /** What decides the direction of the bifurcation. */
    public record OnsetTerms(Onset onset, boolean proportionate) implements Note {
        @Override
        public String text() {
            String terms = "epsilon1 is the sum of " + Numerals.format(onset.shrinking())
                    + " from the shrinking population and " + Numerals.format(onset.depletion())
                    + " from the depletion of susceptibles.";
            return !proportionate
                    ? terms
                    : terms + " The mixing is proportionate. Inaba's inequality 3.15, which decides the direction for"
                            + " a constant number of contacts, has " + Numerals.format(onset.loss())
                            + " on the left and " + Numerals.format(onset.depletion()) + " on the right.";
        }
    }

    /** The largest relative change of a figure at the last resolution; infinite if their number changed. */
    public record Accuracy(int nodes, double error) implements Note {
        @Override
        public String text() {
            String change = Double.isInfinite(error)
                    ? "the number of folds or steady states still changed"
                    : "no figure changed by more than "
                            + Numerals.format(Math.max(error, ROUNDING), 1, RoundingMode.CEILING) + " of its size";
            return "When the resolution was last raised, to " + nodes + " nodes in age, " + change + ".";
        }
    }

    /** The highest resolution is not enough. */
    public record Unsettled(Accuracy accuracy) implements Gap {
        @Override
        public String text() {
            return "The figures have not settled. " + accuracy.text();
        }
    }
}
