package org.epifold.analysis.dynamics.command;

import java.util.List;
import org.epifold.analysis.Analysis;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Option;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.dynamics.SensitivityResult;
import org.epifold.analysis.extension.BuiltIn;
import org.epifold.model.Model;

/** The command {@code sensitivity}. */
public final class SensitivityAnalysis extends BuiltIn implements Analysis {
    public static final Option SAMPLES = Option.optional(
            "samples", "N", "Also analyses N Latin hypercube samples of the parameters that have a declared range.");
    public static final Option SEED = Option.optional("seed", "S", "The seed of the samples; default 1.");
    public static final Option VARY = Option.optional("vary", "P,Q", "Samples only these parameters.");

    public SensitivityAnalysis() {
        super(
                "sensitivity",
                "Sensitivity",
                "Rank the parameters by what they do to R0, the critical value and the effort.",
                List.of(SAMPLES, SEED, VARY),
                "epifold sensitivity examples/reinfection.epi",
                "epifold sensitivity examples/vaccination.epi --samples 1000 --seed 7");
    }

    @Override
    public boolean appliesTo(Model model) {
        return true;
    }

    @Override
    public SensitivityResult run(Scenario scenario, Options options, Progress progress) {
        int samples = options.integer(SAMPLES, 0, 1, 1_000_000);
        int seed = options.integer(SEED, 1, Integer.MIN_VALUE, Integer.MAX_VALUE);
        if (samples == 0 && options.has(VARY)) {
            throw AnalysisException.usage("--vary chooses the parameters of --samples, which is not given.");
        }
        return SensitivityResult.of(scenario, samples, seed, options.list(VARY), progress);
    }
}
