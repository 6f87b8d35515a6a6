package org.epifold.analysis.symbolic.internal.proof;

import java.util.List;
import org.epifold.analysis.symbolic.internal.notation.Formula;

/**
 * The values of the parameters for which the comparison proves that the infection dies out.
 *
 * @param radius the spectral radius of the bounding F V⁻¹, which must be below 1
 * @param value that at the present values
 * @param provided what else the bounds take for granted
 */
public record Condition(Formula radius, double value, List<String> provided) {}
