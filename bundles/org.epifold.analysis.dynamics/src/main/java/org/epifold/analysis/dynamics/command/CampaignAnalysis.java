package org.epifold.analysis.dynamics.command;

import java.util.List;
import org.epifold.analysis.Analysis;
import org.epifold.analysis.Option;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.dynamics.CampaignResult;
import org.epifold.analysis.extension.BuiltIn;

/** The command {@code campaign}. */
public final class CampaignAnalysis extends BuiltIn implements Analysis {
    public static final Option HOLD =
            Option.required("hold", "P=VALUE,...", "The values of parameters while the campaign lasts.");

    public CampaignAnalysis() {
        super(
                "campaign",
                "Shortest campaign",
                "Find how long a temporary effort must last to end the infection for good.",
                List.of(HOLD),
                "epifold campaign examples/reinfection.epi --hold beta=1");
    }

    @Override
    public CampaignResult run(Scenario scenario, Options options, Progress progress) {
        return CampaignResult.of(scenario, options.assignments(HOLD), progress);
    }
}
