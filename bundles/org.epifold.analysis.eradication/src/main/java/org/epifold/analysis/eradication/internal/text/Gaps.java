package org.epifold.analysis.eradication.internal.text;

import org.epifold.analysis.Numerals;
import org.epifold.analysis.eradication.Control;
import org.epifold.analysis.eradication.Evidence;
import org.epifold.analysis.eradication.Finding.Gap;

/** What a search for endemic states could not finish. */
public final class Gaps {
    private Gaps() {}

    /** A part of the model that was left out. */
    public enum Unsearched implements Gap {
        CONTINUUM("The endemic equilibria are not isolated: which one is reached depends on the"
                + " course of the epidemic."),
        MIXTURES("Equally fit strains were not searched together with the others."),
        OVER_TRANSMISSION("A branch over the strength of infection could not be followed to its end.");

        private final String text;

        Unsearched(String text) {
            this.text = text;
        }

        @Override
        public String text() {
            return text;
        }
    }

    /** There are too many combinations of strains. */
    public record TooManyStrains(int most) implements Gap {
        @Override
        public String text() {
            return "Of more than " + most + " strains, or populations that do not infect each"
                    + " other, only each alone and all together were searched.";
        }
    }

    /** The limit on branches or on their steps was reached. */
    public record TooManyBranches(int followed) implements Gap {
        @Override
        public String text() {
            return "There are more branches than the " + followed + " that were followed.";
        }
    }

    /** A branch must split from the disease-free state at this value, and was not found. */
    public record UnstartedBranch(double threshold) implements Gap {
        @Override
        public String text() {
            return "No branch could be started from the threshold at " + Numerals.format(threshold)
                    + ". If the control cannot take that value, declare its range.";
        }
    }

    /** A proof has found an equilibrium past the critical value, from which no branch leads to another such value. */
    public record UnfollowedEquilibrium(String control, double value) implements Gap {
        @Override
        public String text() {
            return "An endemic equilibrium is proved to exist at " + Numerals.setting(control, value)
                    + ", but its branch could not be followed to its end.";
        }

        @Override
        public Evidence evidence() {
            return Evidence.CERTIFIED;
        }
    }

    /** A branch may go on unseen. */
    public record LostBranch(BranchEnd end) implements Gap {
        @Override
        public String text() {
            return "A branch was not followed past " + Numerals.setting(end.control(), end.value()) + ": "
                    + end.why().words() + ".";
        }
    }

    /** A branch passes the present value, and its point there was not found. */
    public record UnresolvedEquilibrium(Control control) implements Gap {
        @Override
        public String text() {
            return "An endemic equilibrium at " + Numerals.setting(control.name(), control.value())
                    + " could not be computed.";
        }
    }
}
