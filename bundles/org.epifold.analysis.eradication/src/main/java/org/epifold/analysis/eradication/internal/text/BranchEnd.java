package org.epifold.analysis.eradication.internal.text;

import org.epifold.analysis.Numerals;
import org.epifold.analysis.eradication.Finding;

/** An end of a branch, at a value of the control or in the limit towards it. */
public record BranchEnd(Termination why, String control, double value) implements Finding.End {
    @Override
    public String text() {
        boolean placed = why != Termination.CLOSED && why != Termination.HORIZON;
        return why.words() + (placed ? " at " + Numerals.setting(control, value) : "");
    }
}
