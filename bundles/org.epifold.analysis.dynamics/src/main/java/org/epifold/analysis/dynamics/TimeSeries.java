package org.epifold.analysis.dynamics;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Block;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Result;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.State;
import org.epifold.analysis.dynamics.command.States;
import org.epifold.analysis.dynamics.internal.simulation.Simulation;
import org.epifold.analysis.dynamics.internal.text.SimulationText;
import org.jspecify.annotations.Nullable;

/** The answer of {@code simulate}: the rows up to where the solution ended. */
public final class TimeSeries implements Result {
    private final List<String> names;
    private final double[] times;
    private final List<double[]> rows;
    private final List<Diagnostic> diagnostics;
    private final int explicitSteps;
    private final int stiffSteps;

    /**
     * Takes as many of the times as there are rows.
     *
     * @param rows for each time the value of each name; not to be changed afterwards
     * @param diagnostics an error among them makes it incomplete
     */
    public TimeSeries(
            List<String> names,
            double[] times,
            List<double[]> rows,
            List<Diagnostic> diagnostics,
            int explicitSteps,
            int stiffSteps) {
        this.names = List.copyOf(names);
        this.times = Arrays.copyOf(times, rows.size());
        this.rows = List.copyOf(rows);
        this.diagnostics = List.copyOf(diagnostics);
        this.explicitSteps = explicitSteps;
        this.stiffSteps = stiffSteps;
    }

    /**
     * Simulates a model of compartments from time 0. A row at the time of an event shows the state after it.
     *
     * @param start such as {@link Scenario#start}
     * @param times at least one, rising, and not negative
     * @param outputs names of compartments, lets and parameters, or {@link NumbersResult#names}. A name without
     *     subscripts stands for all its elements
     * @throws AnalysisException if an argument is none of these
     */
    public static TimeSeries of(
            Scenario scenario, State start, double[] times, List<String> outputs, Progress progress) {
        return Simulation.simulate(scenario, States.checked(scenario, start), times, outputs, progress);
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

        return rows.stream().mapToDouble(row -> row[column]).toArray();
    }

    /** How many steps the explicit method took. */
    public int explicitSteps() {
        return explicitSteps;
    }

    /** How many the implicit method took, where the equations were stiff. */
    public int stiffSteps() {
        return stiffSteps;
    }

    @Override
    public List<Block> summary() {
        return SimulationText.summary(this);
    }

    @Override
    public Map<String, @Nullable Object> data() {
        return SimulationText.data(this);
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
