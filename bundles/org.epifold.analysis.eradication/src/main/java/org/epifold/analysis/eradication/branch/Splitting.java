package org.epifold.analysis.eradication.branch;

/**
 * Where a branch splits from a state in which a strain is absent. Both arrays have the length of a point of the curve.
 *
 * @param origin that state, with the value of the parameter at which the strain's reproduction number is 1
 * @param direction in which the strain enters, of a size that stands for a prevalence near 1
 */
public record Splitting(EndemicCurve curve, double[] origin, double[] direction) {}
