package org.epifold.analysis.dynamics.internal.survey;

import java.util.List;
import org.epifold.analysis.Analysis;
import org.epifold.analysis.Option;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.dynamics.InferenceResult;
import org.epifold.analysis.dynamics.InferenceResult.Resampling;
import org.epifold.analysis.extension.BuiltIn;

/** The command {@code infer}. */
public final class InferenceAnalysis extends BuiltIn implements Analysis {
    public static final Option OBSERVE = Option.required(
            "observe", "S=0.3,I=0.1", "The fractions seen at an endemic equilibrium, of some or all compartments.");
    public static final Option UNKNOWN = Option.required("unknown", "P,Q", "The parameters to find.");
    public static final Option SAMPLE_SIZE = Option.optional(
            "sample-size", "N", "The number surveyed in each population; adds a 95% interval for the effort.");
    public static final Option RESAMPLES = Option.optional("resamples", "B", "The resamples behind it; default 1000.");
    public static final Option SEED = Option.optional("seed", "S", "The seed of the resamples; default 1.");

    public InferenceAnalysis() {
        super(
                "infer",
                "Effort from a survey",
                "Find unknown parameters, and the effort, from a cross-sectional survey.",
                List.of(OBSERVE, UNKNOWN, SAMPLE_SIZE, RESAMPLES, SEED),
                "epifold infer examples/reinfection.epi --observe S0=0.028,I=0.261,S1=0.711 --unknown beta,r"
                        + " --sample-size 2000");
    }

    @Override
    public InferenceResult run(Scenario scenario, Options options, Progress progress) {
        List<String> unknown = options.list(UNKNOWN);
        Resampling resampling = new Resampling(
                options.integer(SAMPLE_SIZE, 0, 2, 1_000_000_000),
                options.integer(RESAMPLES, 1000, 40, 1_000_000),
                options.integer(SEED, 1, Integer.MIN_VALUE, Integer.MAX_VALUE));
        return InferenceResult.of(scenario, options.assignments(OBSERVE), unknown, resampling, progress);
    }
}
