package org.epifold.analysis.dynamics;

import java.util.List;

/**
 * What one parameter does to the three figures: elasticities, or partial rank correlations. NaN where there is none.
 *
 * @param value the parameter's present value
 */
public record Influence(String parameter, double value, double r0, double critical, double effort) {
    /** The three in their order: on R0, the critical value and the effort. */
    public List<Double> figures() {
        return List.of(r0, critical, effort);
    }
}
