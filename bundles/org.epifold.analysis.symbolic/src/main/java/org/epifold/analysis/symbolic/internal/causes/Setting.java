package org.epifold.analysis.symbolic.internal.causes;

import java.util.List;
import org.epifold.analysis.Range;
import org.epifold.analysis.Scenario;
import org.epifold.model.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * A parameter at 0, at 1, or equal to another.
 *
 * @param tie the parameter whose value it takes, or null for the number
 */
record Setting(Parameter parameter, int number, @Nullable Parameter tie) {
    /** As in the JSON. */
    String value() {
        return tie == null ? String.valueOf(number) : tie.getName();
    }

    static Scenario apply(List<Setting> settings, Scenario scenario) {
        Scenario result = scenario;
        for (Setting setting : settings) {
            double value = setting.tie == null ? setting.number : scenario.value(setting.tie);
            result = result.with(setting.parameter.getName(), value);
        }
        return result;
    }

    /** That the setting is not made, in words. */
    String denial(Range range) {
        String relation = " other than ";
        if (tie == null && (range.lower() == number || range.upper() == number)) {
            relation = range.lower() == number ? " > " : " < ";
        }
        String description = parameter.getDescription();
        return parameter.getName() + relation + value() + (description == null ? "" : " (" + description + ")");
    }
}
