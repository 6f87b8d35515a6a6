package org.epifold.analysis.eradication.internal.continuation;

import java.util.Optional;
import org.epifold.analysis.eradication.branch.EndemicCurve;
import org.epifold.numerics.Vectors;
import org.epifold.numerics.continuation.CurvePoint;
import org.epifold.numerics.continuation.Segment;
import org.jspecify.annotations.Nullable;

/** The place where a branch leaves a smooth piece, because a comparison of min, max, abs or if changes. */
final class Corner {
    /** In the scales of the curve, two pieces that meet are closer than this, and a step so short stays on one. */
    private static final double HAIR = 1e-6;

    private final EndemicCurve curve;
    private final CurvePoint point;
    private final int changed;
    private final boolean[] switches;

    private Corner(EndemicCurve curve, CurvePoint point, int changed, boolean[] before) {
        this.curve = curve;

        this.point = point;
        this.changed = changed;
        switches = before.clone();
        switches[changed] = !before[changed];
    }

    /** The first corner on a step that was taken with the switches held; null if there is none. */
    static @Nullable Corner first(EndemicCurve curve, BranchSolution from, CurvePoint to) {
        Corner corner = null;
        CurvePoint end = to;
        double[] arguments = curve.switchArguments(end.y());
        for (int k = 0; k < arguments.length; k++) {
            if (from.switches()[k] ? arguments[k] < 0 : arguments[k] > 0) {
                int index = k;
                CurvePoint located =
                        new Segment(curve, from.point(), end).locate(point -> curve.switchArguments(point.y())[index]);
                end = located == null ? from.point() : located;
                corner = new Corner(curve, end, k, from.switches());
                arguments = curve.switchArguments(end.y());
            }
        }
        return corner;
    }

    CurvePoint point() {
        return point;
    }

    /** The same place on the next piece, heading into it; null if the rates jump, so that it is no equilibrium. */
    @Nullable
    BranchSolution beyond() {
        curve.hold(switches);
        CurvePoint next = curve.find(point.y(), point.normal());
        if (next == null || Vectors.distance(next.y(), point.y(), point.scale()) > HAIR) {
            return null;
        }
        double rise =
                curve.switchArguments(next.ahead(HAIR))[changed] - curve.switchArguments(next.ahead(-HAIR))[changed];
        boolean onward = rise == 0 || (rise > 0) == switches[changed];
        return new BranchSolution(onward ? next : next.reversed(), switches, BranchSolution.Kind.REGULAR);
    }

    /** After a jump, the equilibrium of the next piece at the same value of the parameter. */
    Optional<double[]> landing() {
        curve.hold(switches);
        return Optional.ofNullable(curve.findAtParameter(point.y())).map(CurvePoint::y);
    }
}
