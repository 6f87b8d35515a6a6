package org.epifold.analysis.age.internal;

import org.epifold.analysis.dynamics.internal.sensitivity.SensitivityCommand;
import org.epifold.analysis.eradication.internal.EffortMethod;
import org.epifold.model.Model;

/** {@code sensitivity} for age-structured models. */
public final class AgeSensitivity extends SensitivityCommand {
    @Override
    protected EffortMethod method() {
        return new AgeAnalysis();
    }

    @Override
    public boolean appliesTo(Model model) {
        return model.getAgeStructure() != null;
    }
}
