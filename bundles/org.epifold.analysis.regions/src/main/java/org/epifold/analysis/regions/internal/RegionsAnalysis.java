package org.epifold.analysis.regions.internal;

import java.util.List;
import org.epifold.analysis.Analysis;
import org.epifold.analysis.Option;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.regions.RegionsResult;
import org.epifold.analysis.regions.plane.WindowChoice;
import org.epifold.model.Model;

/** The command {@code regions}. Like all of this bundle, it uses nothing that an outside plug-in could not. */
public final class RegionsAnalysis implements Analysis {
    @Override
    public String id() {
        return "regions";
    }

    @Override
    public String title() {
        return "Regions in two parameters";
    }

    @Override
    public String description() {
        return "Find the threshold, fold and Hopf curves in the plane of two parameters.";
    }

    @Override
    public List<Option> options() {
        return WindowChoice.OPTIONS;
    }

    @Override
    public List<String> examples() {
        return List.of(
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
