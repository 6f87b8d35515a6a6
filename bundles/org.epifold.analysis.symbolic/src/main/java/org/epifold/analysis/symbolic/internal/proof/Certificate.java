package org.epifold.analysis.symbolic.internal.proof;

import java.util.List;
import java.util.Map;
import org.epifold.analysis.symbolic.internal.notation.Formula;

/**
 * A proof, as a reader can follow it. For {@code exhaustion}, only the function and its inequality are given.
 *
 * @param method {@code comparison} or {@code exhaustion}
 * @param slacks what stands for each value that is not rational
 * @param bounds those on sums of compartments, each with the inequality it follows from
 * @param rates those on what the infected gain per head
 * @param matrix M in x' ≤ M x, at the present values, each entry an exact fraction
 * @param weights of the Lyapunov function by compartment, exactly
 * @param inequality what its derivative obeys
 * @param startTotals the totals of closed populations for which the proof holds
 */
public record Certificate(
        String method,
        List<Formula> slacks,
        List<Formula> bounds,
        List<Formula> rates,
        List<List<Formula>> matrix,
        Map<String, String> weights,
        Formula function,
        Formula inequality,
        List<String> startTotals) {}
