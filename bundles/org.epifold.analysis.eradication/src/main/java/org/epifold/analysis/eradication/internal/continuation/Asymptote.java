package org.epifold.analysis.eradication.internal.continuation;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.epifold.analysis.eradication.internal.Tolerance;
import org.epifold.analysis.threshold.steady.ControlAxis;
import org.epifold.numerics.continuation.CurvePoint;

/**
 * The value to which the parameter tends on a branch along which a quantity m goes to 0 or to infinity. The place where
 * the branch was left is not that value. The rest of the way is taken as a power of m, whose exponent the last points
 * show, and the result counts only if it is certain to eight digits.
 */
final class Asymptote {

    /** A limit below this share of the last value, from two estimates, is 0: the parameter is a pure power of m. */
    private static final double VANISHING = 1e-3;

    /** A pace below this share of the unit is rounding error around a limit of 0. */
    private static final double AT_REST = 1e-15;

    /** Over this share of the scale, the square that a straight line leaves out is within the accuracy. */
    private static final double STRAIGHT = 1e-4;

    private Asymptote() {}

    /** NaN if the parameter has not been seen to settle. The solutions are in the order of travel. */
    static double of(List<BranchSolution> solutions, ToDoubleFunction<double[]> measure, ControlAxis axis) {
        CurvePoint last = solutions.get(solutions.size() - 1).point();
        double value = last.parameter();
        double pace = pace(last, measure);
        if (Math.abs(pace) <= 2 * Tolerance.LIMIT * Math.abs(value) || Math.abs(pace) < AT_REST * axis.unit()) {
            return value + pace;
        }
        // A branch that was started close to its end has too few points, and is a straight line there.
        if (solutions.size() < 3) {
            return Math.abs(pace) <= STRAIGHT * axis.scale(value) ? value + pace : Double.NaN;
        }
        CurvePoint before = solutions.get(solutions.size() - 2).point();
        double limit = extrapolate(before, last, measure);
        double earlier = extrapolate(solutions.get(solutions.size() - 3).point(), before, measure);
        if (Math.max(Math.abs(limit), Math.abs(earlier)) < VANISHING * Math.abs(value)) {
            return 0;
        }
        boolean settled = Math.abs(limit - earlier) <= Tolerance.LIMIT / 10 * Math.abs(limit);
        return settled ? limit : Math.abs(last.drift()) < Tolerance.LIMIT / 100 ? value + pace : Double.NaN;
    }

    private static double extrapolate(CurvePoint from, CurvePoint to, ToDoubleFunction<double[]> measure) {
        double stride = Math.abs(Math.log(measure.applyAsDouble(to.y()) / measure.applyAsDouble(from.y())));
        double exponent = Math.log(pace(from, measure) / pace(to, measure)) / stride;
        return exponent > 0 ? to.parameter() + pace(to, measure) / exponent : Double.NaN;
    }

    /** How far the parameter moves while m changes by a factor e. */
    private static double pace(CurvePoint point, ToDoubleFunction<double[]> measure) {
        return point.tangent()[point.y().length - 1] / Math.abs(growth(point, measure));
    }

    /** The rate at which the logarithm of m, which is linear in the state, changes along the tangent. */
    static double growth(CurvePoint point, ToDoubleFunction<double[]> measure) {
        return (measure.applyAsDouble(point.ahead(Tolerance.TANGENT_STEP)) / measure.applyAsDouble(point.y()) - 1)
                / Tolerance.TANGENT_STEP;
    }
}
