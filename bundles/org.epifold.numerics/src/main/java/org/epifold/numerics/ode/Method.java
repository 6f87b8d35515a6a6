package org.epifold.numerics.ode;

import java.util.function.DoubleFunction;

/** A way of taking steps. It counts time from an origin, so that its first steps can be as short as they need. */
interface Method {
    /** Is told of each accepted step. */
    @FunctionalInterface
    interface Steps {
        /**
         * Returns whether to go on.
         *
         * @param last the state at the step's end, not to be changed
         * @param dense gives the state within the step, in an array that is used again
         */
        boolean taken(double from, double to, double[] last, DoubleFunction<double[]> dense);
    }

    /**
     * Steps from the state at the origin, which it does not change, through a span of time or until told to stop.
     *
     * @return false if no step could be found that moves time on
     */
    boolean advance(double origin, double[] state, double span, double firstStep, double longestStep, Steps steps);

    /** The shortest step that is worth taking so far from the origin. */
    static double shortestStep(double elapsed) {
        return Math.max(8 * Math.ulp(elapsed), Integration.INSTANT);
    }
}
