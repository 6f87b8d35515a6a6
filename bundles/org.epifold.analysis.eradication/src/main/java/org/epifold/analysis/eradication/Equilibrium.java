package org.epifold.analysis.eradication;

import org.epifold.analysis.State;

/**
 * An endemic equilibrium.
 *
 * @param infected the total of the infected compartments
 * @param residual the largest imbalance of a compartment, relative to the flows through it
 */
public record Equilibrium(State state, double infected, Stability stability, double residual) {}
