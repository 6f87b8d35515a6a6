package org.epifold.analysis.threshold.steady;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.epifold.numerics.Roots;

/**
 * A reproduction number over the range of the control, with every value at which it crosses 1. It is sampled on a
 * grid, and each local extremum between samples is located, so that a short excursion past 1 is seen too.
 */
public final class ThresholdScan {
    /** The share of the scale at which the nearest difference is taken. */
    private static final double FIRST_STEP = 1e-4;
    /** A change by this share is well clear of the number's rounding. */
    private static final double CHANGED = 1e-11;
    /** The share of a step from an undefined value at which the number is tried again. */
    private static final double JUST_INSIDE = 1e-9;
    /** A second sample at this share shows whether it passes 1 in between. */
    private static final double INSIDE = 1e-3;
    /** A sample that stands out from both neighbours by this share marks an extremum, and not rounding. */
    private static final double PEAKED = 1e-9;
    /** The place of an extremum can be known to about the root of the rounding error. */
    private static final double PEAK_RELATIVE = 1e-7;
    /** The same near 0, as a share of the unit. */
    private static final double PEAK_ABSOLUTE = 1e-9;
    /** Crossings within this share of each other may be one touch that rounding has split. */
    private static final double DOUBLE_ROOT = 1e-5;
    /** They are if the number between them is this close to 1. */
    private static final double ROUNDING = 1e-13;
    /** A crossing is located to this share of the unit. */
    private static final double LAST_DIGIT = 1e-16;
    /** If the number is still this far from 1 there, it jumps across. */
    private static final double JUMP = 1e-6;

    private final DoubleUnaryOperator number;
    private final ControlAxis axis;
    private final NavigableMap<Double, Double> samples = new TreeMap<>();
    private final List<Crossing> crossings = new ArrayList<>();

    /**
     * Where the number passes 1.
     *
     * @param rising whether it is above 1 at higher values
     * @param jump whether it leaps over 1, so that no branch starts there
     */
    public record Crossing(double value, boolean rising, boolean jump) {}

    /**
     * Scans it.
     *
     * @param number NaN where it is not defined; it must be defined at the present value
     * @param spacing of the grid, in powers of e
     */
    public ThresholdScan(DoubleUnaryOperator number, ControlAxis axis, double spacing) {
        this.number = number;
        this.axis = axis;
        double[] grid = axis.grid(spacing, (int) Math.round(8 / spacing));
        for (double value : grid) {
            at(value);
        }
        for (int k = 1; k < grid.length; k++) {
            approachEdge(grid[k - 1], grid[k]);
        }
        for (int k = 2; k < grid.length; k++) {
            refineExtremum(grid[k - 2], grid[k - 1], grid[k]);
        }
        double previous = Double.NaN;
        for (double value : List.copyOf(samples.keySet())) {
            if (!Double.isNaN(previous) && !Double.isNaN(at(value)) && (at(previous) >= 1) != (at(value) >= 1)) {
                cross(previous, value);
            }
            previous = Double.isNaN(at(value)) ? Double.NaN : value;
        }
    }

    /** The number at a value, which is remembered. */
    public double at(double value) {
        return samples.computeIfAbsent(value + 0.0, number::applyAsDouble);
    }

    /** By rising value. */
    public List<Crossing> crossings() {
        return crossings;
    }

    /** The crossing nearest to the present value that is no jump. */
    public Optional<Crossing> nearest() {
        return crossings.stream()
                .filter(crossing -> !crossing.jump())
                .min(Comparator.comparingDouble(crossing -> Math.abs(crossing.value() - axis.present())));
    }

    /** All that was computed, by rising value. */
    public NavigableMap<Double, Double> samples() {
        return Collections.unmodifiableNavigableMap(samples);
    }

    /** The last value, from the present one towards an end of the range, at which the number is still defined. */
    public double definedUpTo(boolean upwards) {
        double last = axis.present();
        var side = upwards
                ? samples.tailMap(last, false)
                : samples.headMap(last, false).descendingMap();
        for (Map.Entry<Double, Double> sample : side.entrySet()) {
            if (Double.isNaN(sample.getValue()) || !axis.contains(sample.getKey())) {
                break;
            }
            last = sample.getKey();
        }
        return last;
    }

    /** 1 if raising the control lowers the number, -1 if lowering it does, and 0 if it does not depend on it. */
    public int helpfulSide() {
        double present = axis.present();
        double now = at(present);
        double low = definedUpTo(false);
        double high = definedUpTo(true);
        // The nearest difference decides: the number may be flat here, as the larger of two strains' numbers is.
        for (double step = FIRST_STEP * axis.scale(present); ; step *= 4) {
            double below = at(Math.max(low, present - step));
            double above = at(Math.min(high, present + step));
            if (Math.abs(above - below) > CHANGED * now) {
                return above < below ? 1 : -1;
            } else if (step > high - low) {
                return 0;
            }
        }
    }

    private void approachEdge(double a, double b) {
        if (Double.isNaN(at(a)) != Double.isNaN(at(b))) {
            double inside = Double.isNaN(at(a)) ? b : a;
            double outside = Double.isNaN(at(a)) ? a : b;
            // Most often only the end of the range itself is undefined, as a death rate of 0 is.
            double close = outside + JUST_INSIDE * (inside - outside);
            if (!Double.isNaN(at(close))) {
                at(outside + INSIDE * (inside - outside));
                return;
            }
            for (int k = 0; k < 24; k++) {
                double middle = (inside + outside) / 2;
                if (Double.isNaN(at(middle))) {
                    outside = middle;
                } else {
                    inside = middle;
                }
            }
        }
    }

    private void refineExtremum(double a, double b, double c) {
        double towards = at(b) >= 1 ? -1 : 1;
        double margin = PEAKED * at(b);
        if (towards * (at(b) - at(a)) > margin && towards * (at(b) - at(c)) > margin) {
            UnivariateObjectiveFunction closeness = new UnivariateObjectiveFunction(
                    value -> Double.isNaN(at(value)) ? -Double.MAX_VALUE : towards * at(value));
            new BrentOptimizer(PEAK_RELATIVE, PEAK_ABSOLUTE * axis.unit())
                    .optimize(MaxEval.unlimited(), closeness, GoalType.MAXIMIZE, new SearchInterval(a, c, b));
        }
    }

    /** Whether the number has only touched 1, within rounding, between the last crossing and this one. */
    private boolean touches(double value) {
        double before = crossings.isEmpty()
                ? Double.NaN
                : crossings.get(crossings.size() - 1).value();
        return axis.near(before, value, DOUBLE_ROOT) && Math.abs(at((before + value) / 2) - 1) < ROUNDING;
    }

    private void cross(double a, double b) {
        double value = Roots.between(x -> at(x) - 1, a, b, LAST_DIGIT * axis.unit());
        boolean rising = at(b) >= 1;
        if (Double.isNaN(value)) {
            crossings.add(new Crossing(rising ? a : b, rising, true));
        } else if (touches(value)) {
            crossings.remove(crossings.size() - 1);
        } else {
            crossings.add(new Crossing(value, rising, !(Math.abs(at(value) - 1) < JUMP)));
        }
    }
}
