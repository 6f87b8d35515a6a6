package org.epifold.numerics.linear;

/**
 * A weighted sum of unknowns that stands in for one equation, such as a conserved total.
 *
 * @param pivot the unknown whose equation it replaces; one of the members, and in no other form of the same system
 */
public record LinearForm(int pivot, int[] members, double[] weights) {
    /** The form that is just one unknown. */
    public static LinearForm single(int unknown) {
        return new LinearForm(unknown, new int[] {unknown}, new double[] {1});
    }

    public double apply(double[] x) {
        double sum = 0;
        for (int k = 0; k < members.length; k++) {
            sum += weights[k] * x[members[k]];
        }
        return sum;
    }
}
