package org.epifold.analysis.eradication.internal.text;

/** Why a branch is followed no further. */
public enum Termination {
    VANISHES("its infection vanishes"),
    HORIZON("it reaches the horizon of the search"),
    NEGATIVE("a compartment empties"),
    UNBOUNDED("a compartment grows without bound"),
    UNDEFINED("a rate is not defined beyond"),
    CONSERVED("a total becomes conserved"),
    JUMP("a rate jumps"),
    CLOSED("it closes into a loop"),
    UNSETTLED("the control is still moving when the state leaves all measure"),
    STALLED("the solver could go no further"),
    EXHAUSTED("the limit on steps was reached");

    private final String words;

    Termination(String words) {
        this.words = words;
    }

    /** A clause that follows "because". */
    public String words() {
        return words;
    }

    /** Whether the branch may go on unseen. */
    public boolean isFailure() {
        return this == STALLED || this == EXHAUSTED;
    }
}
