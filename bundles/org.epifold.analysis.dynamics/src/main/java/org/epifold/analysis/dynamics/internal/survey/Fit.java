package org.epifold.analysis.dynamics.internal.survey;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A least-squares solution of the {@link BalanceEquations}. The arrays are not to be changed.
 *
 * @param unknowns the parameters first
 * @param residual the Euclidean norm of the equations
 * @param imbalance the largest of them, relative to the terms that should cancel in it
 * @param worst what that one is about, in words
 * @param excluded where an unknown had to be held at the end of its range, what it would have been; otherwise null
 * @param undetermined the parameters that can be changed together with no change in the equations
 */
record Fit(
        double[] unknowns,
        double[] state,
        double residual,
        double imbalance,
        String worst,
        @Nullable String excluded,
        List<String> undetermined) {

    boolean isExact() {
        return imbalance < 1e-8;
    }

    /** A survey has errors, so more equations than unknowns are met only roughly. A range leaves room for rounding. */
    boolean explains() {
        return imbalance <= (excluded == null ? 0.25 : 0.01);
    }
}
