package org.epifold.analysis.eradication.internal;

import java.util.List;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.eradication.Certify;
import org.epifold.analysis.eradication.Detail;
import org.epifold.analysis.eradication.EradicationResult;
import org.epifold.analysis.eradication.ModelKind;

/** The command {@code analyse} for every kind of model. */
public final class EradicationAnalysis extends AnyKindAnalysis {
    public EradicationAnalysis() {
        super(
                "analyse",
                "Eradication",
                "Find R0, the direction of the bifurcation, the endemic equilibria and the effort of eradication.",
                List.of(Certify.OPTION),
                "epifold analyse examples/reinfection.epi",
                "epifold analyse examples/reinfection.epi --set r=0.5 --set beta=14",
                "epifold analyse examples/vaccination.epi --control psi --json",
                "epifold analyse examples/hiv-age.epi");
    }

    @Override
    public EradicationResult run(Scenario scenario, Options options, Progress progress) {
        return ModelKind.of(scenario.model()).analyse(scenario, Detail.REPORT, Certify.of(options), progress);
    }
}
