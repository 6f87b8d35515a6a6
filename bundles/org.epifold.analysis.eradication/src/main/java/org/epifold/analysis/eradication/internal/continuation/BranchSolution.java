package org.epifold.analysis.eradication.internal.continuation;

import org.epifold.numerics.continuation.CurvePoint;

/**
 * A point of a followed branch. A corner is two solutions at one place, one for each smooth piece.
 *
 * @param switches those of its smooth piece; the solutions of one piece share the array
 */
public record BranchSolution(CurvePoint point, boolean[] switches, Kind kind) {
    /** What happens there. */
    public enum Kind {
        REGULAR,
        FOLD,
        /** A corner at which the parameter turns back. */
        TURNING_CORNER,
        HOPF
    }

    public double value() {
        return point.parameter();
    }

    public double[] y() {
        return point.y();
    }

    public boolean turns() {
        return kind == Kind.FOLD || kind == Kind.TURNING_CORNER;
    }

    /** Another point of the same smooth piece. */
    public BranchSolution beside(CurvePoint other, Kind what) {
        return new BranchSolution(other, switches, what);
    }

    BranchSolution reversed() {
        return new BranchSolution(point.reversed(), switches, kind);
    }
}
