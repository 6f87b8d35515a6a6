package org.epifold.analysis.dynamics.internal.numbers;

import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.model.Flow;
import org.jspecify.annotations.Nullable;

/**
 * Both numbers at one state after another, for one thread (Safan et al. 2006, eqs. 8 and 9). With several kinds of
 * infected each is a spectral radius, so that it is R0 at the disease-free state and 1 at an endemic equilibrium.
 */
public final class ReproductionNumbers {
    private final RateTerms terms;
    private final LifeHistory history;
    private final FrozenModel episodes;
    private final @Nullable FrozenModel cases;

    /** Throws an {@link AnalysisException} if the model has no infection. */
    public ReproductionNumbers(Scenario scenario) {
        CompiledSystem system = CompiledSystem.of(scenario);
        if (system.infected().length == 0 || system.flows().stream().noneMatch(Flow::isInfection)) {
            throw AnalysisException.model(
                    "no-infection", "Reproduction numbers need an infected compartment and an infection.", null);
        }
        terms = new RateTerms(scenario);
        history = new LifeHistory(system, terms);
        episodes = new FrozenModel(system, terms, LifeHistory.infected(system), flow -> true);
        cases = history.mixed() == null ? new FrozenModel(system, terms, history.followed(), history::isFirst) : null;
    }

    /** Takes the parameters from an array of all inputs. */
    public void setParameters(double[] inputs) {
        terms.setParameters(inputs);
    }

    /** Freezes the rates at a state and a time. */
    public ReproductionNumbers at(double[] state, double time) {
        terms.moveTo(state, time);
        return this;
    }

    /** All infections caused in one infectious episode. Infinite if it never ends, NaN if a rate is undefined. */
    public double episode() {
        return episodes.radius();
    }

    /** The first infections caused over the rest of a life; likewise, and NaN if a compartment is {@link #mixed}. */
    public double cases() {
        return cases == null ? Double.NaN : cases.radius();
    }

    /** As {@link LifeHistory#mixed}; it holds at every state. */
    public @Nullable String mixed() {
        return history.mixed();
    }
}
