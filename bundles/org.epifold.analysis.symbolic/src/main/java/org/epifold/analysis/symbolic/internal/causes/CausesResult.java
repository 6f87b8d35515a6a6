package org.epifold.analysis.symbolic.internal.causes;

import java.util.List;
import java.util.Map;
import org.epifold.analysis.Block;
import org.epifold.analysis.Json;
import org.epifold.analysis.Result;
import org.epifold.analysis.eradication.Threshold;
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
     * @param needs for each setting its opposite, in words
     * @param provided what is taken for granted beside the ranges
     * @param samples the number of thresholds at which a was computed
     * @param comparable false for an equality between parameters whose ranges differ, such as a share and a rate
     * @param forward false if a was 0 at all of them
     */
    public record Cure(
            Map<String, String> settings,
            List<String> needs,
            boolean proved,
            List<String> provided,
            int samples,
            boolean comparable,
            boolean forward) {}

    /**
     * Values at which the bifurcation is backward.
     *
     * @param settings those that differ from the present ones
     * @param inRange whether the threshold lies within the control's range
     */
    public record Witness(Map<String, Double> settings, double threshold, double a, boolean inRange) {}

    @Override
    public List<Block> summary() {
        return new CausesSummary(this).blocks();
    }

    @Override
    public Map<String, @Nullable Object> data() {
        Map<String, @Nullable Object> data = Json.object("control", control);
        data.put("threshold", threshold == null ? null : threshold.value());
        data.put("direction", threshold == null ? null : threshold.direction().toString());
        data.put("a", threshold == null ? null : threshold.coefficients().get("a"));
        data.put(
                "contributions",
                contributions.stream()
                        .map(s -> Json.object(
                                "flow",
                                s.flow(),
                                "rate",
                                s.rate(),
                                "line",
                                s.place().line(),
                                "value",
                                s.value()))
                        .toList());
        data.put("cures", cures.stream().map(CausesResult::data).toList());
        data.put("neverBackward", always == null ? null : data(always));
        data.put(
                "backwardAt",
                witness == null
                        ? null
                        : Json.object(
                                "settings", witness.settings(), "threshold", witness.threshold(), "a", witness.a()));
        data.putAll(Json.object("stopped", stopped, "notes", notes));
        return data;
    }

    private static Map<String, @Nullable Object> data(Cure cure) {
        Map<String, @Nullable Object> data =
                Json.object("settings", cure.settings(), "size", cure.settings().size());
        data.put("status", cure.proved() ? "proved" : "sampled");
        data.putAll(Json.object("samples", cure.samples(), "provided", cure.provided()));
        return data;
    }

    @Override
    public boolean complete() {
        return stopped == null;
    }
}
