package org.epifold.analysis.eradication.internal;

import java.util.List;
import org.epifold.analysis.Analysis;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Result;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.eradication.EradicationResult;
import org.epifold.analysis.eradication.internal.compartments.CompartmentMethod;

/** The command {@code analyse} for models with compartments. */
public final class EradicationAnalysis implements Analysis, EffortMethod {
    @Override
    public String id() {
        return "analyse";
    }

    @Override
    public String title() {
        return "Eradication";
    }

    @Override
    public String description() {
        return "Find R0, the direction of the bifurcation, the endemic equilibria and the effort of eradication.";
    }

    @Override
    public List<String> examples() {
        return List.of(
                "epifold analyse examples/reinfection.epi",
                "epifold analyse examples/reinfection.epi --set r=0.5 --set beta=14",
                "epifold analyse examples/vaccination.epi --control psi --json");
    }

    @Override
    public Result run(Scenario scenario, Options options, Progress progress) {
        return analyse(scenario, Detail.REPORT, progress);
    }

    @Override
    public EradicationResult analyse(Scenario scenario, Detail detail, Progress progress) {
        return CompartmentMethod.analyse(scenario, detail, progress);
    }
}
