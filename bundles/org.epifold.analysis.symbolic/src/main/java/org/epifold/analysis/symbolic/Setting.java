package org.epifold.analysis.symbolic;

import java.util.List;
import org.epifold.analysis.Range;
import org.epifold.analysis.Scenario;
import org.epifold.model.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * A parameter at 0, at 1, or equal to another.
 *
 * @param range that of the parameter
 * @param tie the parameter whose value it takes, or null for the number
 */
public record Setting(
        Parameter parameter,
        Range range,
        int number,
        @Nullable Parameter tie) {
    /** The number, or the name of the other parameter. */
    public String value() {
        return tie == null ? String.valueOf(number) : tie.getName();
    }

    /** The scenario with these settings made. */
    public static Scenario apply(List<Setting> settings, Scenario scenario) {
        Scenario result = scenario;
        for (Setting setting : settings) {
            double value = setting.tie == null ? setting.number : scenario.value(setting.tie);
            result = result.with(setting.parameter.getName(), value);
        }
        return result;
    }
}
