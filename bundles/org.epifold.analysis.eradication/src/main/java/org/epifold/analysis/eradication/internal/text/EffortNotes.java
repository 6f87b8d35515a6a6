package org.epifold.analysis.eradication.internal.text;

import java.util.List;
import java.util.stream.Collectors;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Range;
import org.epifold.analysis.Spelling;
import org.epifold.analysis.eradication.Eradication;
import org.epifold.analysis.eradication.Finding.Note;

/** What qualifies a critical value and an effort. */
public final class EffortNotes {
    private EffortNotes() {}

    /** A stretch without persistence short of the critical value; open if it has no upper end. */
    public record SafeWindow(String control, Range range, boolean open) implements Note {
        @Override
        public String text() {
            String lower = Numerals.format(range.lower());
            return "The disease-free state is also stable, with no endemic equilibrium, for " + control
                    + (open ? " above " + lower : " between " + lower + " and " + Numerals.format(range.upper())) + ".";
        }
    }

    /** The last value, in the helpful direction, at which there is an R0. */
    public record UndefinedPast(String control, double value) implements Note {
        @Override
        public String text() {
            return "R0 is not defined past " + Numerals.setting(control, value) + ", so the range of " + control
                    + " is taken to end there.";
        }
    }

    /** An end of the range that is not declared, past which a flow into a compartment is negative. */
    public record ImpliedEnd(String control, double value, String into) implements Note {
        @Override
        public String text() {
            return "Past " + Numerals.setting(control, value) + " a flow into " + into
                    + " is negative, so the range of " + control
                    + " is taken to end there. Declare its range to choose another end.";
        }
    }

    /** R0 passes 1 without taking that value, so no branch starts there. */
    public record Jump(String control, double value) implements Note {
        @Override
        public String text() {
            return "R0 jumps over 1 at " + Numerals.setting(control, value) + ".";
        }
    }

    /** R0 crosses 1 more than once. */
    public record SeveralThresholds(String control, List<Double> values) implements Note {
        @Override
        public String text() {
            return "R0 is 1 at " + control + " = "
                    + Spelling.list(values.stream().map(Numerals::format).toList())
                    + ". The direction is that at the nearest.";
        }
    }

    /** The end of a branch decides the critical value. */
    public record CriticalEnd(Termination why) implements Note {
        @Override
        public String text() {
            return "The critical value is no fold: a branch ends there because " + why.words() + ".";
        }
    }

    /** Both arms of the decisive fold are unstable up to a value, which is NaN if neither turns stable. */
    public record UnstableFold(String control, double stableFrom, boolean hopf) implements Note {
        @Override
        public String text() {
            String change = hopf ? "Hopf point" : "change of stability";
            return "The branch is unstable on both sides of the fold, so less effort may do"
                    + (Double.isNaN(stableFrom)
                            ? ""
                            : ", up to the " + change + " at " + Numerals.setting(control, stableFrom))
                    + ". Cycles were not followed, and may keep the infection going until the fold.";
        }
    }

    /** Infection may not be all that can leave the disease-free state at the critical value. */
    public record UnstableWithoutInfection(String control, double critical) implements Note {
        @Override
        public String text() {
            return "At " + Numerals.setting(control, critical)
                    + " the disease-free state is unstable even without infection, so R0 does not decide whether it"
                    + " can be invaded. Do not rely on the critical value.";
        }
    }

    /** The critical value lies where the model makes no sense. */
    public record NegativeFlow(String control, double critical, String from) implements Note {
        @Override
        public String text() {
            return "At " + Numerals.setting(control, critical) + " a flow out of " + from + " is negative. If "
                    + control + " cannot take that value, declare its range.";
        }
    }

    /** A strain whose R0 is above 1 all over the range, while that of another is not. */
    public record PersistingStrain(String control, List<String> infected, double r0) implements Note {
        @Override
        public String text() {
            return "R0 of the strain " + Spelling.list(infected) + " is " + Numerals.format(r0)
                    + ", and stays above 1 as " + control + " varies. It takes a control that acts on that strain too.";
        }
    }

    /** A parameter with what it would take as the control. */
    public record Alternative(String name, double present, Eradication eradication) {}

    /** The other parameters that could each eradicate the infection, by rising effort. */
    public record Alternatives(List<Alternative> found, int tried, int candidates) implements Note {
        @Override
        public String text() {
            String limit = tried < candidates ? " Only " + tried + " of the " + candidates + " were tried." : "";
            String each = found.stream()
                    .map(other -> other.name() + " " + Verdicts.past(other.eradication(), other.present()))
                    .collect(Collectors.joining("; "));
            return found.isEmpty()
                    ? "No other parameter was found to do it alone." + limit
                    : "Other parameters could do it, each alone: " + each + "." + limit;
        }
    }
}
