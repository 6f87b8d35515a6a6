package org.epifold.analysis.threshold.steady;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;
import org.epifold.analysis.Range;

/**
 * The values of a parameter that a search covers.
 *
 * @param lower the end of its range, or the horizon where that is unbounded
 * @param unit a size that is typical of it, above 0
 */
public record ControlAxis(double present, double lower, double upper, double unit) {
    /** An unbounded range ends at so many times the unit. */
    public static final double HORIZON = 1e6;
    /** The share of the unit that the scale keeps at 0. */
    private static final double LEAST_SCALE = 1e-2;
    /** Below this share of the unit the grid turns from logarithmic to even, so that it can pass 0. */
    private static final double LINEAR = 1e-3;
    /** A value of the grid within this share of the present one gives way to it. */
    private static final double NEAR_PRESENT = 1e-3;

    /** A factor on all infections, around its true value 1. */
    public static final ControlAxis TRANSMISSION = of(1, new Range(0, Double.POSITIVE_INFINITY));

    /** For a parameter with this value and range. The range is widened to hold the value. */
    public static ControlAxis of(double present, Range range) {
        double end = Math.max(finiteSize(range.lower()), finiteSize(range.upper()));
        double unit = present != 0 ? Math.abs(present) : end > 0 ? end : 1;
        double far = HORIZON * Math.max(unit, end);
        return new ControlAxis(
                present,
                Math.min(present, Math.max(range.lower(), -far)),
                Math.max(present, Math.min(range.upper(), far)),
                unit);
    }

    private static double finiteSize(double end) {
        return Double.isFinite(end) ? Math.abs(end) : 0;
    }

    public boolean contains(double value) {
        return lower <= value && value <= upper;
    }

    /** How far from 0 a branch is followed, in the range or outside it. */
    public double reach() {
        return Math.max(HORIZON * unit, 2 * Math.max(-lower, upper));
    }

    /** The size against which a change at this value is measured. */
    public double scale(double value) {
        return Math.abs(value) + LEAST_SCALE * unit;
    }

    /** Whether two values differ by no more than a share of their scale. */
    public boolean near(double a, double b, double share) {
        return Math.abs(a - b) <= share * scale(a);
    }

    /**
     * Rising values from end to end, the present one among them.
     *
     * @param spacing the step between those that are spaced logarithmically, in powers of e
     * @param even the number of equal parts that the range is also cut into, as far as 30 units from 0
     */
    public double[] grid(double spacing, int even) {
        double floor = LINEAR * unit;
        double from = FastMath.asinh(lower / floor);
        double to = FastMath.asinh(upper / floor);
        int steps = (int) Math.ceil((to - from) / spacing);
        double[] values = new double[steps + even + 3];
        int count = 0;
        for (int k = 1; k < steps; k++) {
            values[count++] = floor * Math.sinh(from + (to - from) * k / steps);
        }
        double low = lower < -HORIZON * unit / 2 ? Math.min(upper, -4 * unit) : lower;
        double high = upper > HORIZON * unit / 2 ? Math.max(lower, 4 * unit) : upper;
        for (int k = 1; k < even; k++) {
            values[count++] = low + (high - low) * k / even;
        }
        int kept = 0;
        for (int k = 0; k < count; k++) {
            values[kept] = values[k];
            kept += near(values[k], present, NEAR_PRESENT) ? 0 : 1;
        }
        values[kept++] = lower;
        values[kept++] = present;
        values[kept++] = upper;
        return Arrays.stream(values, 0, kept).sorted().distinct().toArray();
    }
}
