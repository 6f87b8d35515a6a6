package org.epifold.analysis.dynamics.internal.sensitivity;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.epifold.analysis.Block;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Json;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Result;
import org.epifold.analysis.eradication.Control;
import org.epifold.analysis.eradication.EradicationResult;
import org.jspecify.annotations.Nullable;

/**
 * The answer of {@code sensitivity}.
 *
 * @param analysis at the present values
 * @param sampling null unless samples were asked for
 */
public record SensitivityResult(
        EradicationResult analysis,
        Elasticities elasticities,
        @Nullable Sampling sampling) implements Result {

    @Override
    public List<Block> summary() {
        return new SensitivitySummary(this).blocks();
    }

    @Override
    public Map<String, @Nullable Object> data() {
        Control control = analysis.control();
        Map<String, @Nullable Object> data = Json.object(
                "control", control == null ? null : control.name(),
                "values",
                        Json.object(
                                "r0", analysis.r0(),
                                "critical", analysis.eradication().critical(),
                                "effort", analysis.eradication().effort()),
                "elasticity", Influence.data(elasticities.ranked()),
                "ranking",
                        elasticities.ranked().stream().map(Influence::parameter).toList(),
                "exact", elasticities.exact());
        if (sampling != null) {
            Map<String, @Nullable Object> quantiles = Json.object();
            for (int k = 0; k < Influence.KEYS.size(); k++) {
                Map<String, Double> byLevel = new LinkedHashMap<>();
                for (int q = 0; q < Sampling.LEVELS.size(); q++) {
                    byLevel.put(
                            Numerals.exact(Sampling.LEVELS.get(q)),
                            sampling.quantiles().get(k).get(q));
                }
                quantiles.put(Influence.KEYS.get(k), byLevel);
            }
            data.putAll(Json.object(
                    "prcc", Influence.data(sampling.correlations()),
                    "quantiles", quantiles,
                    "backwardShare", sampling.backwardShare(),
                    "samples", sampling.samples(),
                    "seed", sampling.seed(),
                    "varied", List.copyOf(sampling.varied().keySet()),
                    "fixed", sampling.fixed(),
                    "withoutEffort", sampling.withoutEffort(),
                    "failed", sampling.failed(),
                    "failures", sampling.failures()));
        }
        data.put("notes", cautions());
        return data;
    }

    /** What limits the figures, in sentences. */
    public List<String> cautions() {
        return summary().stream()
                .filter(Block.Caution.class::isInstance)
                .map(block -> ((Block.Caution) block).text())
                .toList();
    }

    @Override
    public List<Diagnostic> diagnostics() {
        return analysis.diagnostics();
    }

    @Override
    public boolean complete() {
        return analysis.complete() && (sampling == null || sampling.failed() < sampling.samples());
    }
}
