package org.epifold.analysis.dynamics;

import java.util.List;
import java.util.Map;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Range;
import org.epifold.analysis.State;
import org.epifold.analysis.eradication.EradicationResult;
import org.epifold.model.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * Values of the unknown parameters at which the survey is an equilibrium.
 *
 * @param state that equilibrium, with the compartments that were not observed
 * @param infected their total in that state
 * @param fractions the compartments of each population whose values were read as fractions of an unknown total
 * @param analysis at these values; null if it failed
 * @param failure why it failed, or null
 * @param interval null unless resamples were asked for
 */
public record Solution(
        Map<String, Double> parameters,
        State state,
        double infected,
        Misfit misfit,
        List<List<String>> fractions,
        @Nullable EradicationResult analysis,
        @Nullable Diagnostic failure,
        @Nullable Interval interval) {
    /**
     * How far the survey is from an equilibrium at the fitted values.
     *
     * @param residual the Euclidean norm of the rates of change
     * @param imbalance the largest of them, relative to the flow through its compartment
     * @param worst the compartment or observed let where that is; null for the total of a population
     * @param excluded null unless a better fit lies outside a range
     */
    public record Misfit(
            double residual,
            double imbalance,
            @Nullable Symbol worst,
            @Nullable Excluded excluded) {
        /** The solver leaves no more than this where the equations have a solution. */
        private static final double SOLVED = 1e-8;

        /** Whether the survey is an equilibrium up to rounding, and not only by least squares. */
        public boolean isExact() {
            return imbalance < SOLVED;
        }
    }

    /**
     * A value that would fit better, were it not outside its range.
     *
     * @param parameter null for a compartment or the total of a population
     */
    public record Excluded(@Nullable String parameter, double value, Range range) {}

    /**
     * The 95% percentile interval of the effort over resampled surveys.
     *
     * @param failures how many resamples gave no effort, by an example of the cause
     */
    public record Interval(double lower, double upper, int resamples, Map<String, Integer> failures) {
        public int failed() {
            return failures.values().stream().mapToInt(count -> count).sum();
        }
    }
}
