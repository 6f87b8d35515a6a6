package org.epifold.analysis.age.internal;

import java.util.List;
import org.epifold.analysis.Block;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.assumptions.internal.Assumptions;
import org.epifold.analysis.eradication.Detail;
import org.epifold.analysis.eradication.EradicationResult;
import org.epifold.analysis.eradication.ModelKind;
import org.epifold.analysis.extension.BuiltIn;
import org.epifold.model.Model;

/** Inaba's model by age and time since infection. */
public final class AgeKind extends BuiltIn implements ModelKind {
    public AgeKind() {
        super("age-structure", "Age structure", "an age-structured model", List.of());
    }

    @Override
    public boolean appliesTo(Model model) {
        return model.getAgeStructure() != null;
    }

    @Override
    public List<Diagnostic> check(Scenario scenario, Progress progress) {
        return Assumptions.check(scenario, progress);
    }

    @Override
    public List<Block> equations(Model model) {
        return AgeEquations.of(model);
    }

    @Override
    public EradicationResult analyse(Scenario scenario, Detail detail, Progress progress) {
        return new Refinement(scenario, progress).result(detail);
    }
}
