package org.epifold.analysis.dynamics;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.epifold.analysis.Block;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Result;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.dynamics.internal.plan.CheapestMix;
import org.epifold.analysis.dynamics.internal.text.MixText;
import org.epifold.analysis.eradication.Evidence;
import org.jspecify.annotations.Nullable;

/**
 * The answer of {@code optimise}. That a mix eradicates is checked by a full analysis; that none is cheaper rests on a
 * search from several starts.
 *
 * @param best the cheapest mix that was found to eradicate; or, if none was, the nearest
 * @param naive the cheapest mix that brings R0 below 1, or null if none was found
 * @param evidence that the best mix has no endemic equilibrium
 * @param unanalysed at how many of the mixes that were tried the analysis did not finish
 */
public record MixResult(Mix best, Limit limit, @Nullable Mix naive, Evidence evidence, int unanalysed)
        implements Result {
    /**
     * Values of the levers.
     *
     * @param transmission as a multiple of that below which R0 is less than 1 and no endemic equilibrium exists; NaN if
     *     it is not known
     */
    public record Mix(Map<String, Double> parameters, double cost, double r0, double transmission) {
        public Mix {
            parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
        }

        public boolean eradicates() {
            return transmission < 1;
        }
    }

    /** What keeps the best mix from being cheaper. */
    public enum Limit {
        /** R0 would pass 1. */
        THRESHOLD,
        /** An endemic state would appear while R0 is below 1. */
        FOLD,
        /** Nothing: the cheapest of all mixes eradicates. */
        NONE,
        /** No mix was found to eradicate. */
        UNREACHABLE
    }

    /**
     * Varies up to six parameters over their ranges.
     *
     * @param cost an expression in the model's parameters
     * @throws AnalysisException if the question is ill posed, or the full analysis does not confirm the answer
     */
    public static MixResult of(Scenario scenario, List<String> levers, String cost, Progress progress) {
        return new CheapestMix(scenario, levers, cost, progress).find();
    }

    @Override
    public List<Block> summary() {
        return MixText.summary(this);
    }

    @Override
    public Map<String, @Nullable Object> data() {
        return MixText.data(this);
    }
}
