package org.epifold.analysis.dynamics;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.epifold.analysis.Block;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Result;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.dynamics.internal.fit.Data;
import org.epifold.analysis.dynamics.internal.fit.Fitting;
import org.epifold.analysis.dynamics.internal.fit.Unknowns;
import org.epifold.analysis.dynamics.internal.text.FitText;
import org.jspecify.annotations.Nullable;

/**
 * The answer of {@code fit}.
 *
 * @param parameters the unknowns by name; that of a compartment stands for its start value
 * @param r0 null where it does not exist at the best fit, as are {@code critical} and {@code effort}
 * @param unidentifiable the sets of unknowns that can change together at the best fit without changing it
 * @param cautions what limits trust in the figures, in sentences
 */
public record FitResult(
        Map<String, Estimate> parameters,
        @Nullable Estimate r0,
        @Nullable Estimate critical,
        @Nullable Estimate effort,
        Backward backward,
        double logLikelihood,
        List<List<String>> unidentifiable,
        Noise noise,
        List<Column> columns,
        List<String> cautions,
        List<String> notes)
        implements Result {
    /** Whether the bifurcation is backward for all values that the data allow at 95%, for none, or neither is known. */
    public enum Backward {
        YES,
        NO,
        UNDECIDED
    }

    /**
     * The fit to one column.
     *
     * @param spread the standard deviation of normal noise, or the size of negative-binomial noise; otherwise NaN
     * @param course the model's values: for a level on a fine grid, and for a count at the times of the rows
     */
    public record Column(Observed observed, double spread, List<Row> rows, List<Band> course) {
        public Column {
            rows = List.copyOf(rows);
            course = List.copyOf(course);
        }
    }

    /** An observation, with its deviance residual, which is about standard normal if the model is right. */
    public record Row(double time, double observed, double fitted, double residual) {}

    /** The fitted value at a time, and the band in which the noise leaves 95% of observations. */
    public record Band(double time, double fitted, double lower, double upper) {}

    public FitResult {
        parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
        unidentifiable = unidentifiable.stream().map(List::copyOf).toList();
        columns = List.copyOf(columns);
        cautions = List.copyOf(cautions);
        notes = List.copyOf(notes);
    }

    /**
     * Fits a model of compartments to columns of a CSV file.
     *
     * @param time the name of the column of times or dates, or null for the first
     * @param unknown parameters, and compartments for their start values
     * @throws AnalysisException if a name is unknown, the data cannot be read, or no search converges
     */
    public static FitResult of(
            Scenario scenario,
            Path data,
            @Nullable String time,
            List<Observed> observed,
            List<String> unknown,
            Noise noise,
            Progress progress) {
        Unknowns unknowns = new Unknowns(scenario, unknown);
        return new Fitting(unknowns, Data.read(data, time, observed, noise, unknowns), progress).result();
    }

    @Override
    public List<Block> summary() {
        return FitText.summary(this);
    }

    @Override
    public Map<String, @Nullable Object> data() {
        return FitText.data(this);
    }

    @Override
    public boolean complete() {
        return Stream.concat(
                        parameters.values().stream(),
                        Stream.of(r0, critical, effort).filter(Objects::nonNull))
                .flatMap(one -> Stream.of(one.lower(), one.upper()))
                .noneMatch(end -> end.kind() == Estimate.Kind.UNFINISHED);
    }
}
