package org.epifold.analysis.dynamics.internal.cycles;

import java.util.List;
import org.epifold.analysis.Analysis;
import org.epifold.analysis.Options;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.dynamics.CyclesResult;
import org.epifold.analysis.eradication.ModelKind;
import org.epifold.analysis.extension.BuiltIn;
import org.epifold.model.Model;

/** The command {@code cycles}. */
public final class CyclesAnalysis extends BuiltIn implements Analysis {
    public CyclesAnalysis() {
        super(
                "cycles",
                "Cycles",
                "Follow the cycles from every Hopf point, and find the value past which nothing endemic attracts.",
                List.of(),
                "epifold cycles examples/oscillation.epi",
                "epifold cycles examples/boosting.epi --json");
    }

    @Override
    public boolean appliesTo(Model model) {
        return ModelKind.of(model).hasEquilibriumEquations();
    }

    @Override
    public CyclesResult run(Scenario scenario, Options options, Progress progress) {
        return CyclesResult.of(scenario, progress);
    }
}
