package org.epifold.analysis.age.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.State;
import org.epifold.analysis.age.internal.operator.Exposure;
import org.epifold.analysis.age.internal.operator.ForceOperator;
import org.epifold.analysis.eradication.Stability;
import org.epifold.analysis.eradication.branch.EndemicCurve;
import org.epifold.analysis.threshold.steady.ControlAxis;
import org.epifold.numerics.Vectors;
import org.epifold.numerics.continuation.DenseCurve;
import org.jspecify.annotations.Nullable;

/** The steady states over a parameter: the fixed points of F(λ), with the force at the nodes as unknowns. */
final class AgeCurve extends DenseCurve implements EndemicCurve {
    /** The names of the totals over age. */
    static final List<String> TOTALS = List.of("S", "I");

    /** The step of a difference quotient, as a share of the scale: about the root of the rounding error. */
    private static final double DIFFERENCE = 1e-7;
    /** How far, as a share of its scale, Newton's method may overshoot the values at which rates are defined. */
    private static final double HAIR = 1e-9;
    /** Within this scaled distance a dear derivative by the parameter is used again; it only steers the steps. */
    private static final double SAME_SLOPE = 2e-3;
    /** Keeps the scale above 0 where there is no infection. */
    private static final double LEAST_SCALE = 1e-200;
    /** A node counts for less once its weight is below this share of the mean. */
    private static final double THIN_PANEL = 1e-3;
    /** Keeps the scale finite in a panel of no width. */
    private static final double NO_WIDTH = 1e-9;
    /** The polynomials dip below 0 beside a jump, by up to this share of the largest force. */
    private static final double UNDERSHOOT = 1e-2;

    private final DoubleFunction<@Nullable ForceOperator> operators;
    private final ControlAxis axis;
    private final int size;
    private final double span;
    private final AgeStability stability;
    private final boolean dear;
    private final double[] slope;
    private final double[] slopeAt;

    /** The operator is null where it is not defined. The curve is dear if each value has its own kernel. */
    AgeCurve(
            DoubleFunction<@Nullable ForceOperator> operators, ControlAxis axis, AgeStability stability, boolean dear) {
        this(operators, axis, stability, dear, Objects.requireNonNull(operators.apply(axis.present())));
    }

    private AgeCurve(
            DoubleFunction<@Nullable ForceOperator> operators,
            ControlAxis axis,
            AgeStability stability,
            boolean dear,
            ForceOperator present) {
        super(present.mesh().size() + 1);
        this.operators = operators;
        this.axis = axis;
        this.stability = stability;
        size = present.mesh().size();
        span = present.rates().maximumAge();
        this.dear = dear;
        slope = new double[size];
        slopeAt = new double[size + 1];
    }

    private ForceOperator operator(double[] y) {
        // The last Newton step may have left the parameter a hair outside the values at which rates are defined.
        for (double nudge : new double[] {0, HAIR, -HAIR}) {
            ForceOperator operator = operators.apply(y[size] + nudge * axis.scale(y[size]));
            if (operator != null) {
                return operator;
            }
        }
        throw AnalysisException.unfinished("The rates are not defined at " + Numerals.format(y[size]) + ".");
    }

    /** The slope by the parameter is a difference quotient. It steers the steps; no figure depends on it. */
    @Override
    protected boolean linearise(double[] y, double[] residual, double[][] into) {
        ForceOperator operator = operators.apply(y[size]);
        if (operator == null) {
            return false;
        }
        double[] force = operator.apply(y, into);
        double[] scale = new double[size + 1];
        scales(y, scale);
        if (!(dear && Vectors.distance(y, slopeAt, scale) < SAME_SLOPE) && !findSlope(y, force)) {
            return false;
        }
        for (int i = 0; i < size; i++) {
            residual[i] = force[i] - y[i];
            into[i][i] -= 1;
            into[i][size] = slope[i];
        }
        return Vectors.isFinite(force);
    }

    private boolean findSlope(double[] y, double[] force) {
        for (double step : new double[] {DIFFERENCE * axis.scale(y[size]), -DIFFERENCE * axis.scale(y[size])}) {
            ForceOperator beside = operators.apply(y[size] + step);
            double[] moved = beside == null ? null : beside.apply(y, null);
            if (moved != null && Vectors.isFinite(moved) && Vectors.isFinite(force)) {
                Arrays.setAll(slope, i -> (moved[i] - force[i]) / step);
                System.arraycopy(y, 0, slopeAt, 0, slopeAt.length);
                return true;
            }
        }
        return false;
    }

    @Override
    public boolean isDear() {
        return dear;
    }

    @Override
    public void scales(double[] y, double[] into) {
        Arrays.fill(into, Math.max(LEAST_SCALE, Vectors.maxAbs(Arrays.copyOf(y, size))));
        into[size] = axis.scale(y[size]);
        // The force in a panel jumps as its ends cross, and counts the less the thinner the panel is.
        ForceOperator operator = dear ? operators.apply(y[size]) : null;
        for (int i = 0; operator != null && i < size; i++) {
            into[i] *= 1 + THIN_PANEL / (NO_WIDTH + size * operator.mesh().weights()[i] / span);
        }
    }

    @Override
    public int unknowns() {
        return size + 1;
    }

    @Override
    public List<String> present() {
        return List.of("I");
    }

    @Override
    public double prevalence(double[] y) {
        return span * Arrays.stream(y, 0, size).average().orElse(0);
    }

    @Override
    public double infected(double[] y) {
        return state(y).get("I");
    }

    @Override
    public State state(double[] y) {
        ForceOperator operator = operator(y);
        return new State(TOTALS, operator.totals(new Exposure(operator.mesh(), y)));
    }

    @Override
    public double residual(double[] y) {
        double[] scale = new double[size + 1];
        scales(y, scale);
        return Vectors.distance(operator(y).apply(y, null), y, scale);
    }

    @Override
    public boolean isNegative(double[] y) {
        return Arrays.stream(y, 0, size).min().orElse(0) < -UNDERSHOOT * Vectors.maxAbs(Arrays.copyOf(y, size));
    }

    @Override
    public boolean isUnbounded(double[] y) {
        return prevalence(y) > UNBOUNDED;
    }

    @Override
    public Stability stabilityWithoutSpectrum(double[] y) {
        return stability.of(operator(y), y);
    }
}
