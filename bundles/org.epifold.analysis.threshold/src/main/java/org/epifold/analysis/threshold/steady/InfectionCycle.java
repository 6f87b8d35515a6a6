package org.epifold.analysis.threshold.steady;

/**
 * Infected compartments each of which leads to every other, by infection or progression, while the infection is rare.
 *
 * @param members in rising order
 * @param r0 the spectral radius of their block of the next-generation matrix
 * @param profile the eigenvector of V⁻¹F over the members, with 1 as its largest entry
 */
public record InfectionCycle(int[] members, double r0, double[] profile) {
    /** The member with the largest share of the profile. */
    public int leader() {
        int top = 0;
        for (int k = 1; k < members.length; k++) {
            top = profile[k] > profile[top] ? k : top;
        }
        return members[top];
    }
}
