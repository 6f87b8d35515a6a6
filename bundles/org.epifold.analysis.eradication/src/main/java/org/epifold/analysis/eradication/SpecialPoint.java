package org.epifold.analysis.eradication;

import org.epifold.analysis.State;

/**
 * A fold or a Hopf point of an endemic branch.
 *
 * @param value of the control
 * @param r0 at that value; NaN where there is no disease-free state
 * @param infected the total of the infected compartments
 * @param corner whether the branch turns at a corner or a jump of min, max, abs or if
 * @param residual as for an {@link Equilibrium}
 */
public record SpecialPoint(double value, double r0, State state, double infected, boolean corner, double residual) {}
