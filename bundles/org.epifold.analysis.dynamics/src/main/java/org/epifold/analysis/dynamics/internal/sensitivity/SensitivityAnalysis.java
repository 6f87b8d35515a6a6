package org.epifold.analysis.dynamics.internal.sensitivity;

import org.epifold.analysis.eradication.internal.EffortMethod;
import org.epifold.analysis.eradication.internal.EradicationAnalysis;

/** {@code sensitivity} for models with compartments. */
public final class SensitivityAnalysis extends SensitivityCommand {
    @Override
    protected EffortMethod method() {
        return new EradicationAnalysis();
    }
}
