package org.epifold.analysis.symbolic.internal.sampling;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Range;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.threshold.internal.CentreManifold;
import org.epifold.analysis.threshold.internal.DiseaseFreeSolver;
import org.epifold.analysis.threshold.internal.DiseaseFreeState;
import org.epifold.analysis.threshold.internal.NextGenerationMatrix;
import org.epifold.analysis.threshold.internal.WorkingSystem;
import org.epifold.model.Parameter;
import org.epifold.numerics.internal.expression.Derivatives;
import org.epifold.numerics.internal.linear.Spectrum;
import org.epifold.numerics.internal.solve.Roots;

/** The numerical disease-free state and R0 at one set of values, and the threshold that is nearest to them. */
public final class NumericalInvasion {
    /** How far the search for a threshold goes from the present value, as a natural logarithm. */
    private static final double HORIZON = 28;

    private final Scenario scenario;
    private final WorkingSystem work;
    private final DiseaseFreeSolver solver;
    private final NextGenerationMatrix matrix;
    private final DiseaseFreeState free;
    private final double r0;

    /**
     * At a scenario's values.
     *
     * @throws AnalysisException if R0 is not defined there
     */
    public NumericalInvasion(Scenario scenario, Progress progress) {
        this.scenario = scenario;
        work = new WorkingSystem(scenario, progress, scenario.control().stream().toArray(Parameter[]::new));
        solver = new DiseaseFreeSolver(work);
        matrix = new NextGenerationMatrix(work);
        free = solver.solve();
        r0 = matrix.radius(free.state());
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
            Spectrum spectrum = invasion.solver.spectrum(invasion.free);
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
            near[i] = near[i] > 0 ? near[i] * (1 - 1e-3) : 1e-7 * work.typical()[i];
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

    public WorkingSystem work() {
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
        work.lineariseAtEdge(work.split(), work.splitJacobian(), free.state());
        return new Derivatives(work.split()).byInput(compartment, new double[2 * free.state().length]);
    }

    /** The coefficients on the centre manifold. R0 must be 1. */
    public CentreManifold manifold() {
        int input = work.system().input(scenario.control().orElseThrow());
        return CentreManifold.at(work, free, matrix.cycles(free.state()), input);
    }

    /** The nearest value of the control within a range at which R0 crosses 1; NaN if none is met. */
    private double threshold(Range range) {
        Parameter control = scenario.control().orElseThrow();
        int input = work.system().input(control);
        double present = scenario.value(control);
        try {
            return Math.abs(r0 - 1) < 1e-13 ? present : search(range, present, value -> excess(input, value));
        } finally {
            work.set(input, present);
        }
    }

    private double excess(int input, double value) {
        work.set(input, value);
        try {
            return matrix.radius(solver.solve().state()) - 1;
        } catch (AnalysisException illPosed) {
            return Double.NaN;
        }
    }

    /** Walks outward on both sides in growing steps. */
    private double search(Range range, double present, DoubleUnaryOperator excess) {
        double size = present == 0 ? 1e-3 : Math.abs(present);
        double[] last = {present, present};
        boolean[] open = {true, true};
        for (double reach = 0.25; reach < 1.6 * HORIZON; reach *= 1.6) {
            double best = Double.NaN;
            for (int side = 0; side < 2; side++) {
                double down = range.lower() >= 0 && present > 0
                        ? present * Math.exp(-reach)
                        : present - size * Math.expm1(reach);
                double next = side == 0
                        ? Math.max(range.lower(), down)
                        : Math.min(range.upper(), present + size * Math.expm1(reach));
                if (open[side] && next != last[side]) {
                    double value = excess.applyAsDouble(next);
                    open[side] = !Double.isNaN(value);
                    if (value * (r0 - 1) < 0) {
                        double tolerance = 1e-15 * Math.max(Math.min(Math.abs(next), Math.abs(last[side])), 1e-20);
                        double root = Roots.between(excess, last[side], next, tolerance);
                        best = Double.isNaN(best) || Math.abs(root - present) < Math.abs(best - present) ? root : best;
                        open[side] = false;
                    }
                    last[side] = next;
                }
            }
            if (!Double.isNaN(best)) {
                return best;
            }
        }
        return Double.NaN;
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
                            .filter(found -> Math.abs(found.r0 - 1) < 1e-9);
        });
    }

    /** A control's range without its upper end, unless that is 1: formulas and cures are to hold for any rate. */
    public static Range widened(Range range) {
        return range.upper() == 1 ? range : new Range(range.lower(), Double.POSITIVE_INFINITY);
    }
}
