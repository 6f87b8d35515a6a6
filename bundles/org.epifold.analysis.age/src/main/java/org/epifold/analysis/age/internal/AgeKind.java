package org.epifold.analysis.age.internal;

import java.util.List;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.assumptions.internal.Assumptions;
import org.epifold.analysis.eradication.Detail;
import org.epifold.analysis.eradication.EradicationResult;
import org.epifold.analysis.eradication.ModelKind;
import org.epifold.model.Model;

/** Inaba's model by age and time since infection. */
public final class AgeKind implements ModelKind {

    @Override
    public String id() {
        return "age-structure";
    }

    @Override
    public String title() {
        return "Age structure";
    }

    @Override
    public String description() {
        return "an age-structured model";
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
    public EradicationResult analyse(Scenario scenario, Detail detail, Progress progress) {
        return new Refinement(scenario, progress).result(detail);
    }
}
