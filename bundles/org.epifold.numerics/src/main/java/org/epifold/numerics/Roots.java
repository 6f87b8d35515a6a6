package org.epifold.numerics;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Brent's method, for a function that may be undefined in places. */
public final class Roots {
    private static final int MOST_EVALUATIONS = 200;

    private Roots() {}

    /** A change of sign between two values; NaN if there is none, or the function is NaN on the way. */
    public static double between(DoubleUnaryOperator function, double a, double b, double tolerance) {
        double low = Math.min(a, b);
        double high = Math.max(a, b);
        double atLow = function.applyAsDouble(low);
        double atHigh = function.applyAsDouble(high);
        if (atLow == 0 || atHigh == 0) {
            return atLow == 0 ? low : high;
        }
        if (!(Math.signum(atLow) * Math.signum(atHigh) < 0)) {
            return Double.NaN;
        }
        // The solver first asks for its start value; the secant's is the one that it would try anyway.
        double start = low + (high - low) * (atLow / (atLow - atHigh));
        start = start > low && start < high ? start : low + (high - low) / 2;
        if (!(start > low && start < high)) {
            return low;
        }
        double size = Math.max(Math.abs(atLow), Math.abs(atHigh));
        double unit = Double.isFinite(size) ? size : 1;
        int[] left = {MOST_EVALUATIONS};
        double root = new BrentSolver(Math.ulp(1.0), tolerance, 0)
                .solve(
                        Integer.MAX_VALUE,
                        x -> {
                            double value = x == low ? atLow : x == high ? atHigh : function.applyAsDouble(x);
                            left[0] = Double.isNaN(value) ? 0 : left[0] - 1;
                            return left[0] > 0 ? value / unit : 0;
                        },
                        low,
                        high,
                        start);
        return left[0] > 0 ? root : Double.NaN;
    }
}
