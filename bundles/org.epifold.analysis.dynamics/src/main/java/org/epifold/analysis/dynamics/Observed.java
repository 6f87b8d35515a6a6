package org.epifold.analysis.dynamics;

/**
 * A column of data, and what in the model it is compared with.
 *
 * @param formula in the model's language, such as {@code gamma * I}
 * @param count whether it is compared with the formula's integral since the row before, and not with its value
 */
public record Observed(String column, String formula, boolean count) {}
