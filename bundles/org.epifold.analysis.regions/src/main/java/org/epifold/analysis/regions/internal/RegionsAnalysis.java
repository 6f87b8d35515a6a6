package org.epifold.analysis.regions.internal;

import org.epifold.analysis.Analysis;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.extension.BuiltIn;
import org.epifold.analysis.regions.RegionsResult;
import org.epifold.analysis.regions.plane.WindowChoice;
import org.epifold.model.Model;

/** The command {@code regions}. */
public final class RegionsAnalysis extends BuiltIn implements Analysis {
    public RegionsAnalysis() {
        super(
                "regions",
                "Regions in two parameters",
                "Find the threshold, fold and Hopf curves in the plane of two parameters.",
                WindowChoice.OPTIONS,
                "epifold regions examples/reinfection.epi --x beta --y r",
                "epifold regions examples/oscillation.epi --x beta --y r --x-range 0,0.03 --json");
    }

    @Override
    public boolean appliesTo(Model model) {
        return true;
    }

    @Override
    public RegionsResult run(Scenario scenario, Options options, Progress progress) {
        return RegionsResult.of(scenario, WindowChoice.of(scenario, options, progress), progress);
    }
}
