package org.epifold.analysis.dynamics.internal.simulation;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.epifold.analysis.Block;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Json;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Result;
import org.epifold.analysis.files.Csv;
import org.epifold.numerics.Integrator.Outcome;
import org.jspecify.annotations.Nullable;

/** The answer of {@code simulate}: the rows up to where the solution ended. */
public final class TimeSeries implements Result {
    private final List<String> names;
    private final double[] times;
    private final List<double[]> rows;
    private final List<Diagnostic> diagnostics;
    private final int explicitSteps;
    private final int stiffSteps;

    /** Takes as many of the times as there are rows. An error among the diagnostics makes it incomplete. */
    public TimeSeries(
            List<String> names, double[] times, List<double[]> rows, List<Diagnostic> diagnostics, Outcome outcome) {
        this.names = List.copyOf(names);
        this.times = Arrays.copyOf(times, rows.size());
        this.rows = List.copyOf(rows);
        this.diagnostics = List.copyOf(diagnostics);
        explicitSteps = outcome.explicitSteps();
        stiffSteps = outcome.stiffSteps();
    }

    public List<String> names() {
        return names;
    }

    public double[] times() {
        return times.clone();
    }

    /** The values of one of the {@link #names}, one for each time. */
    public double[] series(String name) {
        int column = names.indexOf(name);
        if (column < 0) {
            throw new IllegalArgumentException("There is no series " + name);
        }
        return series(column);
    }

    public double[] series(int column) {
        return rows.stream().mapToDouble(row -> row[column]).toArray();
    }

    public int explicitSteps() {
        return explicitSteps;
    }

    public int stiffSteps() {
        return stiffSteps;
    }

    @Override
    public List<Block> summary() {
        StringBuilder csv = new StringBuilder(names.contains("time") ? "(time)" : "time");
        names.forEach(name -> csv.append(',').append(Csv.text(name)));
        for (int k = 0; k < times.length; k++) {
            csv.append('\n').append(Numerals.format(times[k], 15));
            for (double value : rows.get(k)) {
                csv.append(',').append(Double.isFinite(value) ? Numerals.format(value, 10) : "");
            }
        }
        return List.of(new Block.Verbatim(csv.append('\n').toString()));
    }

    @Override
    public Map<String, @Nullable Object> data() {
        Map<String, double[]> series = new LinkedHashMap<>();
        for (int column = 0; column < names.size(); column++) {
            series.put(names.get(column), series(column));
        }
        return Json.object(
                "time",
                times(),
                "series",
                series,
                "steps",
                Json.object("explicit", explicitSteps, "stiff", stiffSteps));
    }

    @Override
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    @Override
    public boolean complete() {
        return diagnostics.stream().noneMatch(Diagnostic::isError);
    }
}
