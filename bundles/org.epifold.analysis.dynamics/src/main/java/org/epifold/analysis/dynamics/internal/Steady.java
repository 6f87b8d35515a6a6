package org.epifold.analysis.dynamics.internal;

import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.eradication.ModelKind;

/** The guard of questions that rest on the equilibria of a model's compartments. */
public final class Steady {
    private Steady() {}

    /** Refuses a model of another kind, in the name of a command or an option. */
    public static void require(Scenario scenario, String question) {
        ModelKind kind = ModelKind.of(scenario.model());
        if (!kind.hasEquilibriumEquations()) {
            throw AnalysisException.usage(question + " does not apply to " + kind.description() + ".");
        }
    }
}
