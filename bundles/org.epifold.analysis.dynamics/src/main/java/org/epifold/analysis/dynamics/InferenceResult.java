package org.epifold.analysis.dynamics;

import java.util.List;
import java.util.Map;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Block;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Result;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.dynamics.internal.survey.Inference;
import org.epifold.analysis.dynamics.internal.text.InferenceText;
import org.jspecify.annotations.Nullable;

/**
 * The answer of {@code infer}.
 *
 * @param diagnostics without solutions, the error that says why
 */
public record InferenceResult(List<Solution> solutions, List<Diagnostic> diagnostics) implements Result {
    /** So many surveys of so many individuals from each population, drawn for an interval of the effort. */
    public record Resampling(int size, int count, int seed) {
        /** No interval is wanted. */
        public static final Resampling NONE = new Resampling(0, 0, 0);

        public Resampling {
            if (size != 0 && (size < 2 || count < 2)) {
                throw AnalysisException.usage("An interval needs at least two surveys of at least two individuals.");
            }
        }
    }

    public InferenceResult {
        solutions = List.copyOf(solutions);
        diagnostics = List.copyOf(diagnostics);
    }

    /**
     * Finds the values of parameters at which a survey is an endemic equilibrium of a model of compartments.
     *
     * @param observed the fractions or sizes of some compartments, and the values of lets, by name
     * @throws AnalysisException if a name is unknown, or the survey cannot be one of this model
     */
    public static InferenceResult of(
            Scenario scenario,
            Map<String, Double> observed,
            List<String> unknown,
            Resampling resampling,
            Progress progress) {
        return new Inference(scenario, observed, unknown, resampling, progress).solve();
    }

    @Override
    public List<Block> summary() {
        return InferenceText.summary(solutions);
    }

    @Override
    public Map<String, @Nullable Object> data() {
        return InferenceText.data(solutions);
    }

    @Override
    public boolean complete() {
        return !solutions.isEmpty()
                && solutions.stream()
                        .map(Solution::analysis)
                        .allMatch(analysis -> analysis != null && analysis.complete());
    }
}
