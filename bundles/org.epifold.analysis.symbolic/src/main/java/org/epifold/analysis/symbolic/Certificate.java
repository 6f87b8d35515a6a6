package org.epifold.analysis.symbolic;

import java.util.List;
import java.util.Map;

/**
 * A proof, as a reader can follow it.
 *
 *
 * @param slacks what stands for each value that is not rational
 * @param bounds those on sums of compartments, each with the inequality it follows from
 * @param rates those on what the infected gain per head
 * @param matrix M in x' ≤ M x, at the present values, each entry an exact fraction
 * @param weights of the Lyapunov function by compartment, exactly
 * @param inequality what its derivative obeys
 * @param startTotals the totals of closed populations for which the proof holds
 */
public record Certificate(
        Method method,
        List<Formula> slacks,
        List<Formula> bounds,
        List<Formula> rates,
        List<List<Formula>> matrix,
        Map<String, String> weights,
        Formula function,
        Formula inequality,
        List<String> startTotals) {
    /** The kind of argument. */
    public enum Method {
        /** The infected are bounded by a linear system that decays. */
        COMPARISON,
        /** Nothing refuels the outbreak. Only the function, its weights and its inequality are given. */
        EXHAUSTION
    }
}
