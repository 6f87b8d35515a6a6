package org.epifold.numerics.internal.ode;

/**
 * How an integration ended.
 *
 * @param time how far it came
 * @param variable the one at fault, or -1
 * @param slidingFrom when the solution first slid along a jump of the right side, or NaN
 */
public record Outcome(End end, double time, int variable, int explicitSteps, int stiffSteps, double slidingFrom) {
    /** The reason. */
    public enum End {
        REACHED,
        /** The observer asked for it. */
        STOPPED,
        /** A variable or its rate grows without bound. */
        BLOWN_UP,
        /** A variable reaches 0 at speed, and a rate has no value beyond. */
        RAN_OUT,
        /** A rate is not a number. */
        UNDEFINED,
        /** Events or switches follow each other with no time in between. */
        CHATTERING,
        /** The bound on the number of steps was reached. */
        EXHAUSTED
    }
}
