package org.epifold.analysis.regions.internal;

import org.epifold.analysis.Analysis;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.eradication.ModelKind;
import org.epifold.analysis.extension.BuiltIn;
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
        ModelKind method = ModelKind.of(scenario.model());
        return find(scenario, WindowChoice.of(scenario, options, method, progress), method, progress);
    }

    /** The curves and points inside a window. */
    public static RegionsResult find(Scenario scenario, Window window, ModelKind method, Progress progress) {
        return new CurveSearch(scenario, window, method, progress).run();
    }
}
