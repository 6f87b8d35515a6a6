package org.epifold.analysis.eradication.branch;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.eradication.Detail;
import org.epifold.analysis.eradication.Equilibrium;
import org.epifold.analysis.eradication.EradicationResult;
import org.epifold.analysis.eradication.Finding;
import org.epifold.analysis.eradication.internal.effort.ControlSearch;
import org.epifold.analysis.threshold.steady.ControlAxis;
import org.epifold.analysis.threshold.steady.ThresholdScan;
import org.jspecify.annotations.Nullable;

/**
 * The steps of {@code analyse} that are the same for every kind of model, for one thread. A kind gives its R0 and its
 * {@link EndemicCurve}. It then has the branches split at the thresholds, looks for detached ones by scaling the
 * transmission, and asks for the result.
 */
public interface BranchSearch {
    /** The values of the scenario's control that are searched; without one, those of a factor on all transmission. */
    static ControlAxis axis(Scenario scenario) {
        return scenario.control()
                .map(control -> ControlAxis.of(scenario.value(control), scenario.range(control)))
                .orElse(ControlAxis.TRANSMISSION);
    }

    /**
     * Scans R0 over that axis.
     *
     * @param r0 at a value; NaN where it is not defined
     * @param spacing of the samples, in powers of e
     */
    static BranchSearch scanning(Scenario scenario, DoubleUnaryOperator r0, double spacing, Progress progress) {
        return scanning(scenario, axis(scenario), r0, spacing, progress);
    }

    /** The same over a part of that axis, for a kind that cannot afford the whole of an open range. */
    static BranchSearch scanning(
            Scenario scenario, ControlAxis axis, DoubleUnaryOperator r0, double spacing, Progress progress) {
        return new ControlSearch(ControlSearch.control(scenario), axis, r0, spacing, progress);
    }

    /** R0 at any value, and the thresholds. */
    ThresholdScan scan();

    /**
     * Follows the branch from each threshold. One that cannot be started is a gap in the result.
     *
     * @param proportional whether R0 is proportional to the control, so that a threshold outside the range is known
     * @param splitting at a threshold; null if the model is not defined there
     */
    void splitAtThresholds(boolean proportional, DoubleFunction<@Nullable Splitting> splitting);

    /**
     * Follows a branch over {@link ControlAxis#TRANSMISSION} at one value of the control, and then the branches of the
     * curve over the control through its points at the factor 1. These may meet no threshold.
     */
    void scaleTransmission(EndemicCurve curve, double value, Splitting scaled);

    /** Follows the branch through a point, or through the one near it at the same value, if there is one. */
    void offer(EndemicCurve curve, double[] y);

    /** A value a little past the critical one, by the branches known so far; NaN if there is none. */
    double justPastCriticalValue();

    /** The endemic equilibria at the present value, by rising total of infected. */
    List<Equilibrium> equilibria(Detail detail);

    /** Their points on the curve, in the same order. */
    List<double[]> presentPoints();

    /**
     * The result. It has Hopf points only if the curve has a cheap spectrum.
     *
     * @param findings the kind's own notes, gaps and further methods
     */
    EradicationResult result(ModelFigures figures, List<Finding> findings, Detail detail);
}
