package org.epifold.analysis.eradication.branch;

import org.epifold.numerics.continuation.CurvePoint;

/**
 * A point of a followed branch. A corner is two nodes at one place, one for each smooth piece.
 *
 * @param switches those of its smooth piece; the nodes of one piece share the array
 */
public record Node(CurvePoint point, boolean[] switches, Kind kind) {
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
    public Node beside(CurvePoint other, Kind what) {
        return new Node(other, switches, what);
    }

    Node reversed() {
        return new Node(point.reversed(), switches, kind);
    }
}
