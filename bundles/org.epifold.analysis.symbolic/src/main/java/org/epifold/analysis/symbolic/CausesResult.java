package org.epifold.analysis.symbolic;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.epifold.analysis.Block;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Result;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.eradication.Threshold;
import org.epifold.analysis.symbolic.internal.algebra.Budget;
import org.epifold.analysis.symbolic.internal.causes.Causes;
import org.epifold.analysis.symbolic.internal.text.CausesSummary;
import org.epifold.analysis.symbolic.internal.text.ResultJson;
import org.epifold.model.SourceRange;
import org.jspecify.annotations.Nullable;

/**
 * The answer of {@code causes}.
 *
 * @param threshold at the present values, with the coefficient a; null if R0 does not cross 1 or a is not defined
 * @param contributions those that are not zero, by falling value; they sum to a
 * @param always set if the bifurcation is never backward, with no settings
 * @param witness other values at which it is backward, for a model that is not so at present
 * @param stopped why the search is unfinished, as a clause; otherwise null
 */
public record CausesResult(
        String control,
        @Nullable Threshold threshold,
        List<Share> contributions,
        @Nullable Cure always,
        @Nullable Witness witness,
        List<Cure> cures,
        @Nullable String stopped,
        List<String> notes)
        implements Result {
    /**
     * What one flow adds to a.
     *
     * @param flow its ends, as in {@code S -> I}
     * @param rate as written
     */
    public record Share(String flow, String rate, SourceRange place, double value) {}

    /**
     * Settings under which a is never positive.
     *
     * @param proved false if a was only sampled
     * @param provided what is taken for granted beside the ranges
     * @param samples the number of thresholds at which a was computed
     * @param comparable false for an equality between parameters whose ranges differ, such as a share and a rate
     * @param forward false if a was 0 at all of them
     */
    public record Cure(
            List<Setting> settings,
            boolean proved,
            List<String> provided,
            int samples,
            boolean comparable,
            boolean forward) {
        /** The {@link Setting#value} of each parameter that is set. */
        public Map<String, String> values() {
            Map<String, String> values = new LinkedHashMap<>();
            settings.forEach(setting -> values.put(setting.parameter().getName(), setting.value()));
            return values;
        }
    }

    /**
     * Values at which the bifurcation is backward.
     *
     * @param settings those that differ from the present ones
     * @param inRange whether the threshold lies within the control's range
     */
    public record Witness(Map<String, Double> settings, double threshold, double a, boolean inRange) {}

    /**
     * Searches for them.
     *
     * @param seconds the time after which it gives what it has, as it does when it is cancelled
     * @throws org.epifold.analysis.AnalysisException if the scenario has no control
     */
    public static CausesResult of(Scenario scenario, double seconds, Progress progress) {
        return Causes.find(scenario, new Budget(seconds, progress));
    }

    @Override
    public List<Block> summary() {
        return CausesSummary.of(this);
    }

    @Override
    public Map<String, @Nullable Object> data() {
        return ResultJson.of(this);
    }

    @Override
    public boolean complete() {
        return stopped == null;
    }
}
