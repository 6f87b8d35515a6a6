package org.epifold.analysis.threshold.steady;

import java.util.List;
import org.epifold.numerics.linear.LinearForm;

/**
 * The equilibrium without infection.
 *
 * @param state of all compartments, not to be changed; one that only accumulates has its start value
 * @param totals the sums of uninfected compartments that are conserved without infection; each adds a dimension to the
 *     continuum of such states
 */
public record DiseaseFreeState(double[] state, List<LinearForm> totals) {}
