package org.epifold.analysis.dynamics;

import java.util.List;
import java.util.Map;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Block;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Result;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.dynamics.internal.sensitivity.Elasticities;
import org.epifold.analysis.dynamics.internal.sensitivity.LatinHypercube;
import org.epifold.analysis.dynamics.internal.text.SensitivityText;
import org.epifold.analysis.eradication.Detail;
import org.epifold.analysis.eradication.EradicationResult;
import org.epifold.analysis.eradication.ModelKind;
import org.jspecify.annotations.Nullable;

/**
 * The answer of {@code sensitivity}.
 *
 * @param analysis at the present values
 * @param elasticities of each parameter, with those defined from it following; strongest first
 * @param exact whether all come from exact derivatives, and none from central differences
 * @param sampling null unless samples were asked for
 */
public record SensitivityResult(
        EradicationResult analysis,
        List<Influence> elasticities,
        boolean exact,
        @Nullable Sampling sampling) implements Result {

    public SensitivityResult {
        elasticities = List.copyOf(elasticities);
    }

    /**
     * The elasticities at the scenario's values, for every kind of model.
     *
     * @throws AnalysisException if the model cannot be analysed
     */
    public static SensitivityResult of(Scenario scenario, Progress progress) {
        return of(scenario, 0, 1, List.of(), progress);
    }

    /**
     * The same, and the figures over so many Latin hypercube samples of the declared ranges.
     *
     * @param varied the parameters to sample; if it is empty, all that have a finite range
     */
    public static SensitivityResult of(
            Scenario scenario, int samples, int seed, List<String> varied, Progress progress) {
        if (samples < 0) {
            throw AnalysisException.usage("The number of samples is negative.");
        }
        ModelKind kind = ModelKind.of(scenario.model());
        EradicationResult analysis = kind.analyse(scenario, Detail.EFFORT, progress);
        Elasticities elasticities = Elasticities.of(scenario, kind, analysis, progress);
        Sampling sampling =
                samples == 0 ? null : LatinHypercube.analyse(scenario, kind, varied, samples, seed, progress);
        return new SensitivityResult(analysis, elasticities.ranked(), elasticities.exact(), sampling);
    }

    @Override
    public List<Block> summary() {
        return new SensitivityText(this).blocks();
    }

    @Override
    public Map<String, @Nullable Object> data() {
        return new SensitivityText(this).data();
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
