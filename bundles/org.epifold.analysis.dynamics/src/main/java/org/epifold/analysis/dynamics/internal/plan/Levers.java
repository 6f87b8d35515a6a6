package org.epifold.analysis.dynamics.internal.plan;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Range;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.threshold.steady.ControlAxis;
import org.epifold.model.Parameter;

/**
 * The parameters that are varied. The unit cube is mapped onto their ranges, logarithmically far beyond their typical
 * sizes.
 */
final class Levers {
    private static final int MOST = 6;

    private final List<Parameter> parameters;
    private final List<ControlAxis> axes;
    private final List<Range> ranges;

    Levers(Scenario scenario, List<String> names) {
        parameters = names.stream().map(scenario::parameter).distinct().toList();
        if (parameters.isEmpty() || parameters.size() > MOST) {
            throw AnalysisException.usage(
                    "--vary takes from one to six parameters, but has " + parameters.size() + ".");
        }
        ranges = parameters.stream().map(scenario::range).toList();
        axes = IntStream.range(0, size())
                .mapToObj(k -> ControlAxis.of(scenario.value(parameters.get(k)), ranges.get(k)))
                .toList();
    }

    int size() {
        return parameters.size();
    }

    double[] values(double[] point) {
        return IntStream.range(0, size())
                .mapToDouble(k -> {
                    ControlAxis axis = axes.get(k);
                    double from = FastMath.asinh(axis.lower() / axis.unit());
                    double to = FastMath.asinh(axis.upper() / axis.unit());
                    return point[k] <= 0
                            ? axis.lower()
                            : point[k] >= 1
                                    ? axis.upper()
                                    : within(k, axis.unit() * Math.sinh(from + point[k] * (to - from)));
                })
                .toArray();
    }

    /** The nearest value that a lever may take. */
    double within(int lever, double value) {
        return Math.max(axes.get(lever).lower(), Math.min(axes.get(lever).upper(), value));
    }

    /** Refuses an answer that lies where the search of an endless range stopped. */
    void requireBounded(double[] values) {
        for (int k = 0; k < size(); k++) {
            if (Math.abs(values[k]) > ControlAxis.HORIZON / 2 * axes.get(k).unit()
                    && !Double.isFinite(
                            values[k] > 0
                                    ? ranges.get(k).upper()
                                    : ranges.get(k).lower())) {
                throw AnalysisException.usage(
                        "The cheapest mix takes " + parameters.get(k).getName()
                                + " ever farther. Give it a range, or a cost that rises with it.");
            }
        }
    }

    Map<String, Double> named(double[] values) {
        Map<String, Double> named = new LinkedHashMap<>();
        for (int k = 0; k < size(); k++) {
            named.put(parameters.get(k).getName(), values[k]);
        }
        return named;
    }

    Scenario set(Scenario scenario, double[] values) {
        Scenario changed = scenario;
        for (int k = 0; k < size(); k++) {
            changed = changed.with(parameters.get(k).getName(), values[k]);
        }
        return changed;
    }
}
