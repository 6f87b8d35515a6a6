package org.epifold.analysis.age;

import java.util.List;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.age.internal.AgeKind;
import org.epifold.analysis.age.internal.Refinement;
import org.epifold.analysis.eradication.ModelKind;
import org.epifold.analysis.eradication.Stability;
import org.epifold.model.Model;

/**
 * A steady state by age. The densities are per unit of age, and good to about four digits. The arrays are not changed.
 *
 * @param infected by present age
 * @param stability of the state; the one without infection is stable below R0 = 1
 */
public record AgeProfile(double[] ages, double[] susceptible, double[] infected, double[] force, Stability stability) {
    /** The state without infection, and then the endemic steady states at the present values by rising total. */
    public static List<AgeProfile> steadyStates(Scenario scenario, Progress progress) {
        return new Refinement(scenario, progress).profiles();
    }

    /** Whether a model is of the kind that has them. */
    public static boolean existFor(Model model) {
        return ModelKind.of(model) instanceof AgeKind;
    }
}
