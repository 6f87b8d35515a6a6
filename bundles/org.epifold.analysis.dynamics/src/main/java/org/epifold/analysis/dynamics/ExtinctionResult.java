package org.epifold.analysis.dynamics;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.epifold.analysis.Block;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Result;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.State;
import org.epifold.analysis.dynamics.command.States;
import org.epifold.analysis.dynamics.internal.chance.ExtinctionAnalysis;
import org.epifold.analysis.dynamics.internal.text.ChanceText;
import org.jspecify.annotations.Nullable;

/**
 * The answer of {@code extinction}.
 *
 * @param branching for each infected compartment, the chance that one individual there, at the disease-free state,
 *     starts no lasting chain
 * @param probability the same for all the infected of the start state together
 * @param meanTime from the start state until nobody is infected. Infinite if that may never be or is beyond the range
 *     of doubles; NaN if a run did not end
 * @param standardError of a sampled mean; otherwise NaN
 * @param runs that were sampled; 0 if the mean is exact
 */
public record ExtinctionResult(
        Map<String, Double> branching, double probability, double meanTime, double standardError, int runs)
        implements Result {
    public ExtinctionResult {
        branching = Collections.unmodifiableMap(new LinkedHashMap<>(branching));
    }

    /**
     * From a start in whole individuals.
     *
     * @param runs to sample, with the seed, if the states are too many to list
     * @throws AnalysisException if the model does not count individuals, has events, or has no R0
     */
    public static ExtinctionResult of(Scenario scenario, State start, int runs, int seed, Progress progress) {
        return ExtinctionAnalysis.of(scenario, States.checked(scenario, start), runs, seed, progress);
    }

    @Override
    public List<Block> summary() {
        return ChanceText.summary(this);
    }

    @Override
    public Map<String, @Nullable Object> data() {
        return ChanceText.data(this);
    }
}
