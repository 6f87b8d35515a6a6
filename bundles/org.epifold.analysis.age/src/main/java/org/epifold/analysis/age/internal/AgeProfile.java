package org.epifold.analysis.age.internal;

import org.epifold.analysis.eradication.Stability;

/**
 * A steady state by age. The densities are per unit of age, and good to about four digits. The arrays are not changed.
 *
 * @param infected by present age
 * @param stability of the state; the one without infection is stable below R0 = 1
 */
public record AgeProfile(double[] ages, double[] susceptible, double[] infected, double[] force, Stability stability) {}
