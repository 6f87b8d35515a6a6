package org.epifold.analysis.internal.system;

import java.util.Objects;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.epifold.analysis.Scenario;
import org.epifold.model.Model;
import org.epifold.model.Parameter;
import org.epifold.model.internal.Expressions;

/** A scenario as a graph of its own, for those who write it to a file. */
public final class Snapshot {
    private Snapshot() {}

    /** A copy of the model, free to be changed, with the settings as its values and the chosen control. */
    public static Model of(Scenario scenario) {
        EcoreUtil.Copier copier = new EcoreUtil.Copier();
        Model model = (Model) copier.copy(scenario.model());
        copier.copyReferences();
        scenario.settings().forEach((name, value) -> {
            Parameter copy = (Parameter) Objects.requireNonNull(copier.get(scenario.parameter(name)));
            copy.setValue(Expressions.constant(value));
        });
        Parameter control = scenario.control().orElse(null);
        if (control != null && control != scenario.model().getControl()) {
            model.setControl((Parameter) Objects.requireNonNull(copier.get(control)));
            model.setControlInferred(false);
        }
        return model;
    }
}
