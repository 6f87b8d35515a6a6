package org.epifold.analysis.regions.internal.text;

import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.eradication.Finding.Gap;
import org.epifold.analysis.eradication.Finding.Note;
import org.epifold.analysis.eradication.ModelKind;
import org.epifold.analysis.regions.BifurcationCurve;
import org.epifold.analysis.regions.Vertex;
import org.epifold.analysis.regions.Window;

/** What limits an answer over the plane. */
public final class PlaneFindings {
    private PlaneFindings() {}

    /** A section, at a value of the other parameter, that a curve may cross unseen. */
    public record UnfinishedSection(String along, String other, double value, String cause) implements Gap {
        @Override
        public String text() {
            return "The search along " + along + " at " + Numerals.setting(other, value) + " did not finish: " + cause;
        }
    }

    /** An end of a curve that nothing explains. */
    public record LostCurve(BifurcationCurve.Kind kind, Window window, Vertex last) implements Gap {
        @Override
        public String text() {
            return "A " + kind + " curve could not be followed beyond " + RegionsText.place(window, last) + ".";
        }
    }

    /** There may be more curves. */
    public record LimitReached(int curves, int sections) implements Gap {
        @Override
        public String text() {
            return "The search stopped at its limit, after " + curves + " curves and " + sections
                    + " sections. Choose a smaller window.";
        }
    }

    /** A cell of the partition has no count. */
    public record UncountedCell(Window window, Vertex at) implements Gap {
        @Override
        public String text() {
            return "The equilibria at " + RegionsText.place(window, at) + " could not all be found.";
        }
    }

    /** Some places of a grid have no effort. */
    public record BlankPlaces(long blank, int all) implements Gap {
        @Override
        public String text() {
            return "The search did not finish at " + blank + " of " + all + " places, which are left blank.";
        }
    }

    /** An assumption is broken in a corner of the window. */
    public record IllPosedCorner(Window window, Vertex at, Diagnostic fault) implements Note {
        @Override
        public String text() {
            return "The model is not well posed in all of this plane, and nothing shown there holds. At "
                    + RegionsText.place(window, at) + ": " + fault.message();
        }
    }

    /** Hopf points were left out of some sections, or of all for this kind of model. */
    public record HopfUnexamined(ModelKind kind) implements Note {
        @Override
        public String text() {
            return kind.hasEquilibriumEquations()
                    ? "Hopf points were not looked for on every section, so Hopf curves may be missing."
                    : "Hopf curves are not looked for in " + kind.description() + ".";
        }
    }
}
