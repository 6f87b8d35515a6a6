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
import org.epifold.analysis.dynamics.internal.chance.Runs;
import org.epifold.analysis.dynamics.internal.text.ChanceText;
import org.jspecify.annotations.Nullable;

/**
 * The answer of {@code simulate --stochastic}. Its arrays have an entry for each time, and are not to be changed.
 *
 * @param extinct the share of the runs in which nobody is infected
 * @param leapt whether any run took leaps, which are approximate, in place of exact jumps
 */
public record Ensemble(double[] times, Map<String, Band> bands, double[] extinct, int runs, int seed, boolean leapt)
        implements Result {
    /** An output over the runs. The band from lower to upper leaves out 2.5% of them on each side. */
    public record Band(double[] mean, double[] variance, double[] lower, double[] median, double[] upper) {}

    public Ensemble {
        bands = Collections.unmodifiableMap(new LinkedHashMap<>(bands));
    }

    /**
     * Runs a model as a jump process. A seed gives the same result on any number of cores. The other arguments are
     * those of {@link TimeSeries#of}.
     *
     * @throws AnalysisException if the model does not count individuals
     */
    public static Ensemble of(
            Scenario scenario,
            State start,
            double[] times,
            List<String> outputs,
            int runs,
            int seed,
            Progress progress) {
        return Runs.simulate(scenario, States.checked(scenario, start), times.clone(), outputs, runs, seed, progress);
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
