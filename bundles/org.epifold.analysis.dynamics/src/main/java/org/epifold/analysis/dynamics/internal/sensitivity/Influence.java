package org.epifold.analysis.dynamics.internal.sensitivity;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.epifold.analysis.Json;
import org.jspecify.annotations.Nullable;

/**
 * What one parameter does to the three figures: elasticities, or partial rank correlations. NaN where there is none.
 *
 * @param value the parameter's present value
 */
public record Influence(String parameter, double value, double r0, double critical, double effort) {
    /** The figures' keys in JSON. */
    static final List<String> KEYS = List.of("r0", "critical", "effort");

    /** Strongest first: on the effort where there is one, and otherwise on the critical value, and then on R0. */
    static List<Influence> ranked(List<Influence> influences) {
        return influences.stream()
                .sorted(Comparator.<Influence>comparingDouble(one -> -strength(one.effort))
                        .thenComparingDouble(one -> -strength(one.critical))
                        .thenComparingDouble(one -> -strength(one.r0)))
                .toList();
    }

    /** Rounded, so that rounding error does not order those that are equal. */
    private static double strength(double figure) {
        return Double.isNaN(figure) ? -1 : Math.rint(1e9 * Math.abs(figure));
    }

    /** One of the three, in the order of {@link #KEYS}. */
    public double figure(int index) {
        return index == 0 ? r0 : index == 1 ? critical : effort;
    }

    static Map<String, @Nullable Object> data(List<Influence> influences) {
        Map<String, @Nullable Object> data = Json.object();
        for (int k = 0; k < KEYS.size(); k++) {
            Map<String, Double> figures = new LinkedHashMap<>();
            for (Influence influence : influences) {
                figures.put(influence.parameter, influence.figure(k) + 0.0);
            }
            data.put(KEYS.get(k), figures);
        }
        return data;
    }
}
