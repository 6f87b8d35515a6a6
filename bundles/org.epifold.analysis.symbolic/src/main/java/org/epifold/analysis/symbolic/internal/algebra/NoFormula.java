package org.epifold.analysis.symbolic.internal.algebra;

/** Why the algebra stops. The message is a clause that can follow "because". */
public final class NoFormula extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final boolean unfinished;

    private NoFormula(String reason, boolean unfinished) {
        super(reason);
        this.unfinished = unfinished;
    }

    /** The method does not apply to this model, or there is no such quantity. */
    public static NoFormula because(String reason) {
        return new NoFormula(reason, false);
    }

    /** The budget is spent, the work was cancelled, or its result failed the check. */
    public static NoFormula unfinished(String reason) {
        return new NoFormula(reason, true);
    }

    public boolean isUnfinished() {
        return unfinished;
    }

    public String reason() {
        return String.valueOf(getMessage());
    }
}
