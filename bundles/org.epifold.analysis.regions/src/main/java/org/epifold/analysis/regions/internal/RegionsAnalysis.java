package org.epifold.analysis.regions.internal;

import java.util.List;
import org.epifold.analysis.Analysis;
import org.epifold.analysis.Option;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.eradication.internal.EffortMethod;
import org.epifold.analysis.eradication.internal.EradicationAnalysis;

/** The command {@code regions}, for models with compartments. Another kind of model brings its own method. */
public class RegionsAnalysis implements Analysis {
    @Override
    public final String id() {
        return "regions";
    }

    @Override
    public final String title() {
        return "Regions in two parameters";
    }

    @Override
    public final String description() {
        return "Find the threshold, fold and Hopf curves in the plane of two parameters.";
    }

    @Override
    public final List<Option> options() {
        return WindowChoice.OPTIONS;
    }

    @Override
    public final List<String> examples() {
        return List.of(
                "epifold regions examples/reinfection.epi --x beta --y r",
                "epifold regions examples/oscillation.epi --x beta --y r --x-range 0,0.03 --json");
    }

    @Override
    public final RegionsResult run(Scenario scenario, Options options, Progress progress) {
        EffortMethod method = method();
        return find(scenario, WindowChoice.of(scenario, options, method, progress), method, progress);
    }

    /** What searches a section of the plane. */
    protected EffortMethod method() {
        return new EradicationAnalysis();
    }

    /** The curves and points inside a window. */
    public static RegionsResult find(Scenario scenario, Window window, EffortMethod method, Progress progress) {
        return new CurveSearch(scenario, window, method, progress).run();
    }
}
