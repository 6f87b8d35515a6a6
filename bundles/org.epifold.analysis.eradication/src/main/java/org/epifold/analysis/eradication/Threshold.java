package org.epifold.analysis.eradication;

import java.util.Map;

/**
 * Where R0 crosses 1.
 *
 * @param value of the control
 * @param coefficients {@code a} and {@code b}; for an age-structured model {@code epsilon1} and its terms. NaN where
 *     one does not exist
 */
public record Threshold(double value, Direction direction, Map<String, Double> coefficients) {}
