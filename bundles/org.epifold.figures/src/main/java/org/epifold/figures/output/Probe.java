package org.epifold.figures.output;

import java.util.Map;
import org.epifold.model.SourceRange;
import org.jspecify.annotations.Nullable;

/**
 * What lies under the pointer.
 *
 * @param text for a tooltip or a status line, with the nearest plotted point if one is close
 * @param values the pointer's own coordinates, by the names of the axes; empty in a diagram
 * @param source the place in the model that is drawn there, if any
 */
public record Probe(
        String text, Map<String, Double> values, @Nullable SourceRange source) {}
