package org.epifold.analysis.age.internal;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.epifold.analysis.Block;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.assumptions.Assumptions;
import org.epifold.analysis.eradication.Detail;
import org.epifold.analysis.eradication.EradicationResult;
import org.epifold.analysis.eradication.ModelKind;
import org.epifold.analysis.extension.BuiltIn;
import org.epifold.model.AgeStructure;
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
        List<Diagnostic> errors = Assumptions.checkValues(scenario);
        return errors.isEmpty() ? new AgeChecks(scenario, progress).run() : errors;
    }

    @Override
    public List<Diagnostic> complete(Model model, Progress progress) {
        AgeStructure age = model.getAgeStructure();
        return Assumptions.chooseControl(
                model,
                Stream.of(age.getTransmission(), age.getContacts())
                        .filter(Objects::nonNull)
                        .toList());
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
