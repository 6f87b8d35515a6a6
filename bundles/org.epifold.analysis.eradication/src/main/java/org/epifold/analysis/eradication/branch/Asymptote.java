package org.epifold.analysis.eradication.branch;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.epifold.analysis.threshold.steady.ControlAxis;
import org.epifold.numerics.continuation.CurvePoint;

/**
 * The value to which the parameter tends on a branch along which a quantity m goes to 0 or to infinity. The place where
 * the branch was left is not that value. The rest of the way is taken as a power of m, whose exponent the last points
 * show, and the result counts only if it is certain to eight digits.
 */
final class Asymptote {
    private static final double ACCURACY = 1e-8;

    /** A limit below this share of the last value, from two estimates, is 0: the parameter is a pure power of m. */
    private static final double VANISHING = 1e-3;

    private Asymptote() {}

    /** NaN if the parameter has not been seen to settle. The nodes are in the order of travel. */
    static double of(List<Node> nodes, ToDoubleFunction<double[]> measure, ControlAxis axis) {
        CurvePoint last = nodes.get(nodes.size() - 1).point();
        double value = last.parameter();
        double pace = pace(last, measure);
        if (Math.abs(pace) <= 2 * ACCURACY * Math.abs(value) || Math.abs(pace) < 1e-15 * axis.unit()) {
            return value + pace;
        }
        // A branch that was started close to its end has too few points, and is a straight line there.
        if (nodes.size() < 3) {
            return Math.abs(pace) <= 1e-4 * axis.scale(value) ? value + pace : Double.NaN;
        }
        CurvePoint before = nodes.get(nodes.size() - 2).point();
        double limit = extrapolate(before, last, measure);
        double earlier = extrapolate(nodes.get(nodes.size() - 3).point(), before, measure);
        if (Math.max(Math.abs(limit), Math.abs(earlier)) < VANISHING * Math.abs(value)) {
            return 0;
        }
        boolean settled = Math.abs(limit - earlier) <= ACCURACY / 10 * Math.abs(limit);
        return settled ? limit : Math.abs(last.drift()) < ACCURACY / 100 ? value + pace : Double.NaN;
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
        return (measure.applyAsDouble(point.ahead(1e-3)) / measure.applyAsDouble(point.y()) - 1) / 1e-3;
    }
}
