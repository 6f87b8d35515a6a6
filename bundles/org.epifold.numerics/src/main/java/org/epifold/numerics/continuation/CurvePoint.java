package org.epifold.numerics.continuation;

import org.epifold.numerics.Vectors;

/**
 * A point on a {@link Curve}. Its arrays are never changed.
 *
 * @param tangent in the direction of travel, with the largest entry relative to its scale being 1
 * @param sign of the Jacobian bordered by the tangent; it changes where another curve crosses
 * @param error the last Newton step, relative to the scales: a bound on how far the point is off the curve
 */
public record CurvePoint(double[] y, double[] tangent, double[] scale, int sign, double error) {
    /** Newton's method gets no closer than about this share of the scales where the equations are nearly singular. */
    private static final double SAME = 1e-5;

    /** The last unknown. */
    public double parameter() {
        return y[y.length - 1];
    }

    /** How fast the parameter moves, for its scale. It changes sign at a fold. */
    public double drift() {
        return tangent[y.length - 1] / scale[y.length - 1];
    }

    /** Where a step of this length along the tangent leads. */
    public double[] ahead(double length) {
        double[] there = new double[y.length];
        for (int i = 0; i < there.length; i++) {
            there[i] = y[i] + length * tangent[i];
        }
        return there;
    }

    /** The normal of the hyperplane that the curve pierces squarely here, in its scales. */
    public double[] normal() {
        double[] normal = new double[y.length];
        for (int i = 0; i < normal.length; i++) {
            normal[i] = tangent[i] / scale[i] / scale[i];
        }
        return normal;
    }

    /** Whether another solution is this one, and no neighbour. */
    public boolean coincides(double[] other) {
        return Vectors.distance(y, other, scale) < SAME;
    }

    /** The same point, for travel the other way. */
    public CurvePoint reversed() {
        double[] back = new double[tangent.length];
        for (int i = 0; i < back.length; i++) {
            back[i] = -tangent[i];
        }
        return new CurvePoint(y, back, scale, -sign, error);
    }
}
