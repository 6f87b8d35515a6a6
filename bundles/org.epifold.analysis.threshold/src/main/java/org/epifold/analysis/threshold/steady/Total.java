package org.epifold.analysis.threshold.steady;

import java.util.Arrays;
import org.epifold.numerics.Vectors;
import org.epifold.numerics.linear.LinearForm;

/**
 * A compartment that holds nobody of its own but counts others, as N does when it has an equation beside S, I and R.
 *
 * @param parts the compartments that it counts, in rising order; none is itself a total
 */
public record Total(int compartment, int[] parts, Kind kind) {
    /** How a total is tied to its parts. */
    public enum Kind {
        /** It is their sum at all times, whatever the parameters. */
        SUM,
        /** It changes as their sum does, but starts elsewhere, or does so only at the present values. */
        PARALLEL,
        /** It also counts a class that the model leaves out, and so never falls below their sum. */
        BOUND
    }

    /** Changes its entry in a state to agree with the parts. */
    public void impose(double[] state) {
        double sum = Vectors.sum(state, parts);
        state[compartment] = kind == Kind.BOUND ? Math.max(state[compartment], sum) : sum;
    }

    /** The total less its parts. */
    LinearForm excess() {
        int[] members = Arrays.copyOf(parts, parts.length + 1);
        members[parts.length] = compartment;
        double[] weights = new double[members.length];
        Arrays.fill(weights, -1);
        weights[parts.length] = 1;
        return new LinearForm(compartment, members, weights);
    }
}
