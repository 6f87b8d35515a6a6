package org.epifold.analysis.dynamics.internal.survey;

import java.util.List;
import org.epifold.analysis.dynamics.Solution;

/**
 * A least-squares solution of the {@link BalanceEquations}. The arrays are not to be changed.
 *
 * @param unknowns the parameters first
 * @param undetermined the parameters that can be changed together with no change in the equations
 */
record Fit(double[] unknowns, double[] state, Solution.Misfit misfit, List<String> undetermined) {
    boolean isExact() {
        return misfit.isExact();
    }

    /** A survey has errors, so more equations than unknowns are met only roughly. A range leaves room for rounding. */
    boolean explains() {
        return misfit.imbalance() <= (misfit.excluded() == null ? 0.25 : 0.01);
    }
}
