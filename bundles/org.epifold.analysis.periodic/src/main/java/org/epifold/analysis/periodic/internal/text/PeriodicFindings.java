package org.epifold.analysis.periodic.internal.text;

import org.epifold.analysis.Numerals;
import org.epifold.analysis.Range;
import org.epifold.analysis.eradication.Evidence;
import org.epifold.analysis.eradication.Finding;

/** What the analysis of a periodic model has to say beside its figures. */
public final class PeriodicFindings {
    private PeriodicFindings() {}

    /** Notes that hold no figure. */
    public enum Remark implements Finding.Note {
        NONE_AT_PRESENT("R0 is above 1, but no endemic solution of the model's period was found at the"
                + " present values. Simulate the model to see what the infection does."),
        ALL_UNSTABLE("Every endemic solution found at the present values is unstable, so the infection may"
                + " follow a longer cycle, or none. Simulate the model to see."),
        EVENTS_IGNORED("The events after \"when\" were ignored: only a simulation applies them.");

        private final String text;

        Remark(String text) {
            this.text = text;
        }

        @Override
        public String text() {
            return text;
        }
    }

    /** What was not searched, although the effort may depend on it. */
    public enum Missing implements Finding.Gap {
        STRAINS("The infected form several strains, whose periodic endemic solutions are not computed."
                + " R0 and the threshold are those of the fittest."),
        CONTINUUM("Without infection the model conserves more than with it, as when nothing replaces the"
                + " susceptible. So R0 and the threshold depend on the start values, and"
                + " endemic solutions are not computed."),
        TROUGH("A branch of endemic solutions was left where R0 is below 1, since its"
                + " troughs had become too deep to compute.");

        private final String text;

        Missing(String text) {
            this.text = text;
        }

        @Override
        public String text() {
            return text;
        }
    }

    /** The search for solutions that attract. */
    public record Simulated() implements Finding.Method {
        @Override
        public String text() {
            return "simulation from a high prevalence";
        }

        @Override
        public Evidence evidence() {
            return Evidence.SAMPLED;
        }
    }

    /** The part of an open range over which branches were followed. */
    public record Reach(String control, Range followed) implements Finding.Note {
        @Override
        public String text() {
            return "Endemic solutions were followed for " + control + " from "
                    + Numerals.format(followed.lower(), 3) + " to " + Numerals.format(followed.upper(), 3)
                    + "; beyond, R0 stays above 1. Give " + control + " a range to choose how far.";
        }
    }

    /** Where a branch was left because the infected fall below a share of their mean. */
    public record DeepTrough(String control, double value, double share) implements Finding.Note {
        @Override
        public String text() {
            return "A branch was left at " + Numerals.setting(control, value) + ", where R0 is above 1 and"
                    + " the infected fall below " + Numerals.format(share) + " of their mean within each period.";
        }
    }
}
