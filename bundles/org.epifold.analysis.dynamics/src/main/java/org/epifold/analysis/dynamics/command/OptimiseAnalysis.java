package org.epifold.analysis.dynamics.command;

import java.util.List;
import org.epifold.analysis.Analysis;
import org.epifold.analysis.Option;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.dynamics.MixResult;
import org.epifold.analysis.extension.BuiltIn;

/** The command {@code optimise}. */
public final class OptimiseAnalysis extends BuiltIn implements Analysis {
    public static final Option VARY =
            Option.required("vary", "P,...", "Up to six parameters, each varied over its range.");
    public static final Option COST = Option.required("cost", "EXPR", "The cost, as an expression in the parameters.");

    public OptimiseAnalysis() {
        super(
                "optimise",
                "Cheapest mix",
                "Find the cheapest values of several parameters that eradicate the infection.",
                List.of(VARY, COST),
                "epifold optimise examples/levers.epi --vary distance,treat --cost distance^2+2*treat^2");
    }

    @Override
    public MixResult run(Scenario scenario, Options options, Progress progress) {
        return MixResult.of(scenario, options.list(VARY), options.text(COST).orElseThrow(), progress);
    }
}
