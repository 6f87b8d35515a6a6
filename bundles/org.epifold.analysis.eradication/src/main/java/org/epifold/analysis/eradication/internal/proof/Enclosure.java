package org.epifold.analysis.eradication.internal.proof;

import java.util.List;
import org.epifold.numerics.tape.Interval;

/**
 * An endemic equilibrium that is proved to exist.
 *
 * @param value of the control
 * @param state bounds on each compartment
 */
public record Enclosure(double value, List<Interval> state) {
    public double[] middle() {
        return state.stream().mapToDouble(Interval::middle).toArray();
    }
}
