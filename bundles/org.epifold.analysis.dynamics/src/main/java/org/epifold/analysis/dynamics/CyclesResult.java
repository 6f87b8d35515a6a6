package org.epifold.analysis.dynamics;

import java.util.List;
import java.util.Map;
import org.epifold.analysis.Block;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Range;
import org.epifold.analysis.Result;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.State;
import org.epifold.analysis.dynamics.internal.cycles.CycleSearch;
import org.epifold.analysis.dynamics.internal.text.CyclesText;
import org.epifold.analysis.eradication.Control;
import org.epifold.analysis.eradication.EradicationResult;
import org.epifold.analysis.eradication.Stability;
import org.jspecify.annotations.Nullable;

/**
 * The answer of {@code cycles}. All of it is numerical: a cycle that is joined to no Hopf point and attracts none of
 * the simulations is missed.
 *
 * @param equilibria the answer of {@code analyse}, from which the search starts
 * @param cycles at the present values, by rising period
 * @param bifurcations inside the control's range, by rising value
 * @param lastAttractor the value past which nothing endemic was found to attract; null if the range has none, or there
 *     is a gap
 * @param gaps what could not be finished, in sentences
 */
public record CyclesResult(
        EradicationResult equilibria,
        Control control,
        List<Cycle> cycles,
        List<Bifurcation> bifurcations,
        List<List<Cycle>> branches,
        @Nullable Bifurcation lastAttractor,
        List<String> gaps)
        implements Result {

    /**
     * A periodic orbit. A branch is a list of them, in order along it.
     *
     * @param value of the control
     * @param stability by the Floquet multipliers; unknown at a bifurcation
     * @param infected the least and the greatest total of the infected compartments
     */
    public record Cycle(double value, double period, Stability stability, State min, State max, Range infected) {}

    /**
     * A value of the control at which an attractor or a cycle begins, ends or changes.
     *
     * @param period of the cycle there; infinite at a homoclinic orbit, and NaN where there is no cycle
     */
    public record Bifurcation(Kind kind, double value, double period) {}

    /** What happens at a {@link Bifurcation}. */
    public enum Kind {
        /** R0 crosses 1. */
        THRESHOLD,
        /** Two equilibria meet, or their branch tends to this value. */
        FOLD,
        /** A Hopf point whose cycles surround the equilibrium on its less stable side. */
        SUPERCRITICAL_HOPF,
        /** A Hopf point whose cycles surround it on its more stable side. */
        SUBCRITICAL_HOPF,
        /** A Hopf point whose kind was not decided. */
        HOPF,
        /** Two cycles meet. */
        CYCLE_FOLD,
        /** A multiplier passes -1. */
        PERIOD_DOUBLING,
        /** A complex pair of multipliers leaves the unit circle. */
        TORUS,
        /** A multiplier passes 1 without a fold, as where another strain can invade the cycle. */
        BRANCHING,
        /** The period grows without bound as the cycle nears an equilibrium. */
        HOMOCLINIC,
        /** The troughs become too deep for double precision, and the branch is followed no further. */
        DEEP_TROUGH
    }

    /**
     * Searches the range of the scenario's control.
     *
     * @throws AnalysisException if there is no control, or the model is not one of compartments with constant rates
     */
    public static CyclesResult of(Scenario scenario, Progress progress) {
        return CycleSearch.run(scenario, progress);
    }

    /** As {@link Eradication#effort}, for the last attractor; NaN if there is none, or no ratio of positive values. */
    public double effort() {
        if (lastAttractor == null || !(lastAttractor.value() > 0 && control.value() > 0)) {
            return Double.NaN;
        }
        return equilibria.eradication().raise()
                ? lastAttractor.value() / control.value()
                : control.value() / lastAttractor.value();
    }

    @Override
    public List<Block> summary() {
        return CyclesText.summary(this);
    }

    @Override
    public Map<String, @Nullable Object> data() {
        return CyclesText.data(this);
    }

    @Override
    public boolean complete() {
        return gaps.isEmpty();
    }
}
