package org.epifold.analysis.eradication.internal;

import java.util.List;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.assumptions.Assumptions;
import org.epifold.analysis.eradication.Certify;
import org.epifold.analysis.eradication.Detail;
import org.epifold.analysis.eradication.EradicationResult;
import org.epifold.analysis.eradication.ModelKind;
import org.epifold.analysis.eradication.internal.compartments.CompartmentMethod;
import org.epifold.analysis.extension.BuiltIn;

/** Models with compartments whose rates do not depend on time. */
final class CompartmentKind extends BuiltIn implements ModelKind {
    CompartmentKind() {
        super("compartments", "Compartments", "this model of compartments", List.of());
    }

    @Override
    public List<Diagnostic> check(Scenario scenario, Progress progress) {
        // A model whose own kind is not installed comes here too.
        return appliesTo(scenario.model()) ? Assumptions.check(scenario, progress) : Assumptions.checkValues(scenario);
    }

    @Override
    public EradicationResult analyse(Scenario scenario, Detail detail, Progress progress) {
        return analyse(scenario, detail, Certify.OFF, progress);
    }

    @Override
    public EradicationResult analyse(Scenario scenario, Detail detail, Certify certify, Progress progress) {
        return CompartmentMethod.analyse(scenario, detail, certify, progress);
    }

    @Override
    public boolean hasEquilibriumEquations() {
        return true;
    }
}
