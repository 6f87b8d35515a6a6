package org.epifold.analysis.eradication;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Block;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Result;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.eradication.internal.text.ComparisonText;
import org.jspecify.annotations.Nullable;

/**
 * The answer of {@code scan}.
 *
 * @param parameters the names of those that vary
 * @param rows one for each combination of their values; the last parameter varies fastest
 */
public record ScanResult(List<String> parameters, List<Outcome> rows) implements Result {
    /** Each row keeps its branches, so their number is bounded. */
    private static final int MOST_ROWS = 20_000;

    /** So many evenly spaced values of a parameter, with both ends among them. */
    public record Axis(String parameter, double from, double to, int count) {
        /** Rounded as decimals, so that 0.1 to 0.5 passes through 0.3 itself. */
        private double value(int k) {
            BigDecimal sum = BigDecimal.valueOf(from)
                    .multiply(BigDecimal.valueOf(count - 1L - k))
                    .add(BigDecimal.valueOf(to).multiply(BigDecimal.valueOf(k)));
            return sum.divide(BigDecimal.valueOf(count - 1L), MathContext.DECIMAL128)
                    .doubleValue();
        }
    }

    public ScanResult {
        parameters = List.copyOf(parameters);
        rows = List.copyOf(rows);
    }

    /**
     * Checks and analyses the model at each point of the grid.
     *
     * @throws AnalysisException if a parameter is unknown or given twice, or there are too few or too many values
     */
    public static ScanResult of(Scenario scenario, List<Axis> axes, Progress progress) {
        List<String> names = new ArrayList<>();
        List<Scenario> points = List.of(scenario);
        for (Axis axis : axes) {
            String name = scenario.parameter(axis.parameter).getName();
            if (names.contains(name)) {
                throw AnalysisException.usage("The scan varies " + name + " twice.");
            } else if (axis.count < 2 || !Double.isFinite(axis.to - axis.from)) {
                throw AnalysisException.usage("A scan of " + name + " needs two finite ends and at least 2 values.");
            } else if ((long) axis.count * points.size() > MOST_ROWS) {
                throw AnalysisException.usage("A scan has at most " + MOST_ROWS + " rows. Ask for fewer values.");
            }
            names.add(name);
            points = points.stream()
                    .flatMap(point -> IntStream.range(0, axis.count).mapToObj(k -> point.with(name, axis.value(k))))
                    .toList();
        }
        return new ScanResult(names, Outcome.of(scenario, points, Detail.EFFORT, Certify.OFF, progress));
    }

    /** The values that the varied parameters have in one of the rows. */
    public Map<String, Double> values(Outcome row) {
        Map<String, Double> values = new LinkedHashMap<>();
        parameters.forEach(
                name -> values.put(name, row.scenario().value(row.scenario().parameter(name))));
        return values;
    }

    @Override
    public List<Block> summary() {
        return ComparisonText.summary(this);
    }

    @Override
    public Map<String, @Nullable Object> data() {
        return ComparisonText.data(this);
    }

    @Override
    public List<Diagnostic> diagnostics() {
        return ComparisonText.diagnostics(this);
    }

    @Override
    public boolean complete() {
        return rows.stream().allMatch(Outcome::complete);
    }
}
