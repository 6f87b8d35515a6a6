package org.epifold.analysis.eradication;

import org.epifold.analysis.Range;

/**
 * The parameter that control measures act on.
 *
 * @param value its present value
 */
public record Control(String name, double value, Range range) {}
