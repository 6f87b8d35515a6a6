package org.epifold.analysis.symbolic.internal.proof;

/** Which bounds on the state an argument draws on, from the fewest to the most. */
enum Scope {
    NONE(false, false),
    CEILINGS(false, false),
    TOTALS(true, false),
    CEILINGS_AND_COMPARTMENTS(false, true),
    ALL(true, true);

    /** Whether populations are bounded from below. */
    final boolean floors;

    /** Whether single compartments are bounded. */
    final boolean compartments;

    Scope(boolean floors, boolean compartments) {
        this.floors = floors;
        this.compartments = compartments;
    }
}
