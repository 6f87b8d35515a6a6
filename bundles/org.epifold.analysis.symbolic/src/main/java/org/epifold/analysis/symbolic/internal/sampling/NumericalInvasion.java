package org.epifold.analysis.symbolic.internal.sampling;

import java.util.BitSet;
import java.util.Optional;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Range;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.symbolic.internal.algebra.Tolerances;
import org.epifold.analysis.threshold.steady.AutonomousSystem;
import org.epifold.analysis.threshold.steady.CentreManifold;
import org.epifold.analysis.threshold.steady.ControlAxis;
import org.epifold.analysis.threshold.steady.DiseaseFreeState;
import org.epifold.analysis.threshold.steady.ThresholdScan;
import org.epifold.model.Parameter;
import org.epifold.numerics.Spectrum;

/** The numerical disease-free state and R0 at one set of values, and the threshold that is nearest to them. */
public final class NumericalInvasion {
    /** The scan for a threshold is coarse, in powers of e, since it is made for many sampled values. */
    private static final double SPACING = 4;

    /** Next to the disease-free state, the occupied compartments are less by this share of themselves. */
    private static final double DEPLETED = 1e-3;

    /** And the empty ones hold this share of their population. */
    private static final double SEEDED = 1e-7;

    private final Scenario scenario;
    private final AutonomousSystem work;

    private final DiseaseFreeState free;
    private final double r0;

    /**
     * At a scenario's values.
     *
     * @throws AnalysisException if R0 is not defined there
     */
    public NumericalInvasion(Scenario scenario, Progress progress) {
        this.scenario = scenario;
        work = new AutonomousSystem(
                scenario, progress, scenario.control().stream().toArray(Parameter[]::new));
        free = work.diseaseFree().solve();
        r0 = work.r0();
    }

    /** Empty where the model is ill posed. */
    public static Optional<NumericalInvasion> wellPosed(Scenario scenario, BitSet mayBeNegative, Progress progress) {
        progress.check();
        for (Parameter parameter : scenario.model().getParameters()) {
            boolean control = scenario.control().orElse(null) == parameter;
            if (!control && !scenario.range(parameter).contains(scenario.value(parameter))) {
                return Optional.empty();
            }
        }
        try {
            NumericalInvasion invasion = new NumericalInvasion(scenario, progress);
            BitSet negative = invasion.negativeFlows();
            negative.andNot(mayBeNegative);
            Spectrum spectrum = invasion.work.diseaseFree().spectrum(invasion.free);
            boolean stable = spectrum == null || spectrum.unstable() == 0;
            return negative.isEmpty() && stable ? Optional.of(invasion) : Optional.empty();
        } catch (AnalysisException illPosed) {
            return Optional.empty();
        }
    }

    /** The flows that are negative next to the disease-free state. */
    public BitSet negativeFlows() {
        double[] near = free.state().clone();
        for (int i = 0; i < near.length; i++) {
            near[i] = near[i] > 0 ? near[i] * (1 - DEPLETED) : SEEDED * work.typical()[i];
        }
        double[] rates = work.flowRates(near);
        BitSet negative = new BitSet();
        for (int f = 0; f < rates.length; f++) {
            negative.set(f, !(rates[f] >= 0));
        }
        return negative;
    }

    public Scenario scenario() {
        return scenario;
    }

    public AutonomousSystem work() {
        return work;
    }

    public DiseaseFreeState diseaseFree() {
        return free;
    }

    public double r0() {
        return r0;
    }

    /** A column of F followed by that of -V, over all compartments. */
    public double[] splitColumn(int compartment) {
        work.lineariseAtEdge(work.split(), free.state());
        return work.split().byInput(compartment, new double[2 * free.state().length]);
    }

    /** The coefficients on the centre manifold. R0 must be 1. */
    public CentreManifold manifold() {
        int input = work.system().input(scenario.control().orElseThrow());
        return work.centreManifold(input);
    }

    /** The nearest value of the control within a range at which R0 crosses 1; NaN if none is met. */
    private double threshold(Range range) {
        Parameter control = scenario.control().orElseThrow();
        int input = work.system().input(control);
        double present = scenario.value(control);
        try {
            return Math.abs(r0 - 1) < Tolerances.CANCELLED
                    ? present
                    : new ThresholdScan(value -> r0(input, value), ControlAxis.of(present, range), SPACING)
                            .nearest()
                            .map(ThresholdScan.Crossing::value)
                            .orElse(Double.NaN);
        } finally {
            work.set(input, present);
        }
    }

    private double r0(int input, double value) {
        work.set(input, value);
        try {
            return work.r0();
        } catch (AnalysisException illPosed) {
            return Double.NaN;
        }
    }

    /**
     * The same model at its nearest threshold in the {@link #widened} range, if it is well posed there.
     */
    public Optional<NumericalInvasion> atThreshold(BitSet mayBeNegative) {
        return scenario.control().flatMap(control -> {
            double value = threshold(widened(scenario.range(control)));
            return Double.isNaN(value)
                    ? Optional.empty()
                    : wellPosed(scenario.with(control.getName(), value), mayBeNegative, work.progress())
                            .filter(found -> Math.abs(found.r0 - 1) < Tolerances.SOLVED);
        });
    }

    /** A control's range without its upper end, unless that is 1: formulas and cures are to hold for any rate. */
    public static Range widened(Range range) {
        return range.upper() == 1 ? range : new Range(range.lower(), Double.POSITIVE_INFINITY);
    }
}
