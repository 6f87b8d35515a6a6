package org.epifold.numerics;

import java.util.function.DoubleFunction;

/**
 * Solves x' = f(t, x) from time 0, for one thread. It changes between Dormand and Prince's method of order 8 and Radau
 * IIA of order 5 as stiffness asks, and starts afresh at every corner and jump, each located to the last digit of the
 * time. The error of a step is relative to each variable, however small that is. Plug-ins do not implement it.
 */
public interface Integrator {
    /** Integrates, and leaves the last state in the array. */
    Outcome run(double[] state, double until, Observer observer);

    /** Is shown the solution as it grows. */
    @FunctionalInterface
    interface Observer {
        /**
         * The solution is smooth from the end of the last stretch to just before this end.
         *
         * @param state gives it at a time of the stretch, during this call, in an array that is used again
         * @return whether to go on
         */
        boolean stretch(double end, DoubleFunction<double[]> state);
    }

    /**
     * How an integration ended.
     *
     * @param time how far it came
     * @param variable the one at fault, or -1
     * @param slidingFrom when the solution first slid along a jump of the right side, or NaN
     */
    record Outcome(End end, double time, int variable, int explicitSteps, int stiffSteps, double slidingFrom) {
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
            /** A rate jumps, and the variational equations do not hold across that. */
            JUMPED,
            /** The bound on the number of steps was reached. */
            EXHAUSTED
        }
    }
}
