package org.epifold.analysis.eradication.internal.compartments;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.epifold.analysis.State;
import org.epifold.analysis.eradication.Stability;
import org.epifold.analysis.eradication.branch.EndemicCurve;
import org.epifold.analysis.eradication.branch.Splitting;
import org.epifold.analysis.eradication.internal.Tolerance;
import org.epifold.analysis.threshold.steady.AutonomousSystem;
import org.epifold.analysis.threshold.steady.ControlAxis;
import org.epifold.analysis.threshold.steady.InfectionCycle;
import org.epifold.analysis.threshold.steady.SteadyStateEquations;
import org.epifold.numerics.Spectrum;
import org.epifold.numerics.Vectors;
import org.epifold.numerics.solve.Equations;
import org.epifold.numerics.tape.BorderedSolver;
import org.jspecify.annotations.Nullable;

/**
 * The equilibria of a combination of strains over one input of the working system, the control or the factor on all
 * infections, while the other of the two is held.
 */
final class EquilibriumCurve implements EndemicCurve {
    /** In a small model, compartments are resolved down to this share of the prevalence. */
    private static final double SMALL_FLOOR = 1e-9;
    /** Keeps every scale above 0, and its square within the range of doubles. */
    private static final double LEAST_PREVALENCE = 1e-100;
    /** Below this share of its least scale, a compartment holds only the error of Newton's method. */
    private static final double EMPTY = 1e-10;
    /** Below this share of the least scale, a compartment's imbalance does not count. */
    private static final double NEGLIGIBLE = 1e-3;
    /** A compartment is negative below this share of its least scale, which is more than a step's error. */
    private static final double NEGATIVE = 1e-4;
    /** A search from afar measures no compartment against less than this share of the prevalence. */
    private static final double SEARCH_FLOOR = 1e-6;
    /** A search whose prevalence falls below this is heading for the disease-free state. */
    private static final double DIED_OUT = 1e-11;

    /** Up to so many compartments, each is followed on its own logarithmic scale and Hopf points are sought. */
    static final int SMALL = 64;

    /** Eigenvalues are computed for groups of up to so many coupled compartments. */
    private static final int LARGEST_SPECTRUM = 400;

    private final AutonomousSystem work;
    private final ControlledSystem controlled;
    private final StrainCombination combination;
    private final ControlAxis axis;
    private final int input;
    private final int size;
    private final double floor;
    private final int[][] cores;
    private final double[] typical;
    private final SteadyStateEquations equations;
    private final BorderedSolver bordered;
    private final double[] slopes;
    private final double[] column;
    private final double[] targets;
    private final double[] barriers;
    private double control;
    private boolean @Nullable [] held;

    /** Over the control, or else over the factor on infections at the control's present value. */
    EquilibriumCurve(
            ControlledSystem controlled, StrainCombination combination, ControlAxis axis, boolean overControl) {
        this.controlled = controlled;
        this.combination = combination;
        this.axis = axis;
        work = controlled.work();
        input = overControl ? controlled.input() : work.system().transmissionInput();
        control = controlled.present();
        size = combination.support().length;
        floor = size <= SMALL ? SMALL_FLOOR : 0.1;
        cores = combination.cores().stream()
                .map(core -> Arrays.stream(core)
                        .map(i -> Arrays.binarySearch(combination.support(), i))
                        .toArray())
                .toArray(int[][]::new);
        typical = Vectors.gather(work.typical(), combination.support());
        equations = new AtFixedValue();
        bordered = new BorderedSolver(equations.solver());
        slopes = new double[work.system().size()];
        column = new double[size];
        targets = new double[combination.totals().size()];
        barriers = !overControl || controlled.isMultiplier()
                ? new double[0]
                : DoubleStream.of(axis.lower(), 0, axis.upper())
                        .distinct()
                        .filter(this::conservesMore)
                        .toArray();
    }

    private boolean conservesMore(double value) {
        controlled.apply(value, 1);
        return Math.abs(value) < Tolerance.REMOTE * axis.unit()
                && work.conservedTotals(combination.support()).size() > targets.length;
    }

    @Override
    public double[] barriers() {
        return barriers;
    }

    StrainCombination combination() {
        return combination;
    }

    /** Moves a curve over the factor on infections to another value of the control. */
    void holdControl(double value) {
        control = value;
    }

    /** The square system at one value, with the switches free. It holds until the curve is used again. */
    Equations at(double value) {
        moveTo(value);
        return equations;
    }

    private void moveTo(double value) {
        boolean overControl = input == controlled.input();
        controlled.apply(overControl ? value : control, overControl ? 1 : value);
        work.rates().release();
        if (targets.length > 0) {
            double[] source = controlled.population();
            Arrays.setAll(targets, k -> combination.sources().get(k).apply(source));
            equations.conserveAt(targets);
        }
    }

    private void prepare(double[] y) {
        moveTo(y[size]);
        for (int k = 0; held != null && k < held.length; k++) {
            work.rates().hold(k, held[k]);
        }
    }

    /** A point of the curve from a state of all compartments. */
    double[] point(double[] state, double value) {
        double[] y = Arrays.copyOf(Vectors.gather(state, combination.support()), size + 1);
        y[size] = value;
        return y;
    }

    /** Where a cycle of infection enters a state of all compartments. */
    Splitting splitting(double[] state, double value, InfectionCycle cycle) {
        double[] direction = new double[state.length];
        double most = 0;
        for (int k = 0; k < cycle.members().length; k++) {
            most = Math.max(most, cycle.profile()[k] / work.typical()[cycle.members()[k]]);
        }
        for (int k = 0; k < cycle.members().length; k++) {
            direction[cycle.members()[k]] = cycle.profile()[k] / most;
        }
        return new Splitting(this, point(state, value), point(direction, 0));
    }

    @Override
    public boolean linearise(double[] y, double[] residual) {
        prepare(y);
        if (!equations.linearise(y, residual)) {
            return false;
        }
        work.rates().byInput(input, slopes);
        double[] growth = targets.length > 0 ? new double[slopes.length] : slopes;
        double[] start = targets.length > 0 ? controlled.populationSlopes(input) : slopes;
        for (int k = 0; k < targets.length; k++) {
            growth[combination.totals().get(k).pivot()] =
                    combination.sources().get(k).apply(start);
        }
        equations.confine(slopes, growth, -1, column);
        return Vectors.isFinite(column);
    }

    @Override
    public void factor(double[] lastRow, double[] scale) {
        bordered.factor(column, lastRow, scale);
    }

    @Override
    public void solve(double[] b) {
        bordered.solve(b);
    }

    @Override
    public int sign() {
        return bordered.sign();
    }

    @Override
    public void scales(double[] y, double[] into) {
        double least = least(y);
        for (int k = 0; k < size; k++) {
            into[k] = Math.abs(y[k]) + least * typical[k];
        }
        into[size] = axis.scale(y[size]);
        for (double barrier : barriers) {
            into[size] = Math.min(into[size], Math.abs(y[size] - barrier) + Tolerance.SAME * axis.unit());
        }
    }

    private double least(double[] y) {
        return floor * Math.max(LEAST_PREVALENCE, Math.min(1, prevalence(y)));
    }

    @Override
    public int unknowns() {
        return size + 1;
    }

    @Override
    public List<String> present() {
        return combination.infected().stream()
                .mapToObj(work.system().names()::get)
                .toList();
    }

    @Override
    public double prevalence(double[] y) {
        double rarest = Double.POSITIVE_INFINITY;
        for (int[] core : cores) {
            double most = 0;
            for (int k : core) {
                most = Math.max(most, y[k] / typical[k]);
            }
            rarest = Math.min(rarest, most);
        }
        return rarest;
    }

    @Override
    public double infected(double[] y) {
        double sum = 0;
        for (int k = 0; k < size; k++) {
            sum += work.system().isInfected(combination.support()[k]) ? Math.max(0, y[k]) : 0;
        }
        return sum;
    }

    /** All compartments, with what is only the rounding error of an empty one at 0. */
    double[] occupied(double[] y) {
        double[] x = Arrays.copyOf(y, size);
        double noise = EMPTY * least(y);
        Arrays.setAll(x, k -> x[k] < noise * typical[k] && size <= SMALL ? 0 : Math.max(0, x[k]));
        return equations.whole(x);
    }

    @Override
    public State state(double[] y) {
        return controlled.state(occupied(y));
    }

    @Override
    public double residual(double[] y) {
        moveTo(y[size]);
        double[] state = occupied(y);
        double least = NEGLIGIBLE * least(y);
        return work.imbalance(state, least);
    }

    @Override
    public boolean isNegative(double[] y) {
        double allowed = -NEGATIVE * least(y);
        for (int k = 0; k < size; k++) {
            if (y[k] < allowed * typical[k]) {
                return true;
            }
        }
        return false;
    }

    @Override
    public boolean isUnbounded(double[] y) {
        return Vectors.scaledNorm(Arrays.copyOf(y, size), typical) > UNBOUNDED;
    }

    @Override
    public double longestStep(double[] y) {
        return size <= SMALL ? EndemicCurve.super.longestStep(y) : 1;
    }

    @Override
    public @Nullable Spectrum spectrum(double[] y) {
        prepare(y);
        double[] state = occupied(y);
        if (combination.infected().cardinality() < work.system().infected().length) {
            work.lineariseAtEdge(work.rates(), state);
        } else {
            work.rates().setVariables(state);
            work.rates().linearise();
            work.rates().jacobian().update();
        }
        Spectrum spectrum = work.rates().jacobian().spectrum(work.network().dynamic(), LARGEST_SPECTRUM);
        return spectrum == null ? null : spectrum.withoutZeros(targets.length);
    }

    /** A determinant of the wrong sign shows an odd number of positive eigenvalues. */
    @Override
    public Stability stabilityWithoutSpectrum(double[] y) {
        double[] scale = new double[size + 1];
        linearise(y, scale);
        scales(y, scale);
        equations.solver().factor(0, scale);
        int stable = (size - targets.length) % 2 == 0 ? 1 : -1;
        return equations.solver().sign() == -stable ? Stability.UNSTABLE : Stability.UNKNOWN;
    }

    @Override
    public boolean hasCheapSpectrum() {
        return work.system().size() <= SMALL;
    }

    @Override
    public boolean[] switchesAt(double[] y) {
        boolean[] switches = new boolean[work.rates().switches()];
        if (switches.length > 0) {
            moveTo(y[size]);
            work.rates().setVariables(equations.whole(y));
            work.rates().evaluate();
            for (int k = 0; k < switches.length; k++) {
                switches[k] = work.rates().isOn(k);
            }
        }
        return switches;
    }

    @Override
    public void hold(boolean[] switches) {
        held = switches;
    }

    @Override
    public double[] switchArguments(double[] y) {
        double[] arguments = new double[work.rates().switches()];
        if (arguments.length > 0) {
            prepare(y);
            work.rates().setVariables(equations.whole(y));
            work.rates().evaluate();
            Arrays.setAll(arguments, work.rates()::switchArgument);
        }
        return arguments;
    }

    private final class AtFixedValue extends SteadyStateEquations {
        AtFixedValue() {
            super(work, combination.support(), combination.totals());
        }

        @Override
        public void scales(double[] x, double[] into) {
            double least = Math.max(least(x), SEARCH_FLOOR * Math.min(1, prevalence(x)));
            for (int k = 0; k < size; k++) {
                into[k] = Math.abs(x[k]) + least * typical[k];
            }
        }

        @Override
        public boolean isAstray(double[] x) {
            return !(prevalence(x) > DIED_OUT) || isUnbounded(x);
        }
    }
}
