package org.epifold.analysis.eradication.internal;

import java.util.List;
import org.epifold.analysis.Diagnostic;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.eradication.ModelKind;
import org.epifold.analysis.extension.BuiltIn;
import org.epifold.analysis.reading.ModelCheck;
import org.epifold.model.Model;

/** Hands each graph that is read to its kind of model. */
public final class CheckByKind extends BuiltIn implements ModelCheck {
    public CheckByKind() {
        super("kind", "Checks", "Completes and checks a model as its kind requires.", List.of());
    }

    @Override
    public List<Diagnostic> complete(Model model, Progress progress) {
        return ModelKind.of(model).complete(model, progress);
    }

    @Override
    public List<Diagnostic> check(Scenario scenario, Progress progress) {
        return ModelKind.of(scenario.model()).check(scenario, progress);
    }
}
