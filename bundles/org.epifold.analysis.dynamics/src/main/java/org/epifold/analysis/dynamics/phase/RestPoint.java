package org.epifold.analysis.dynamics.phase;

import java.util.List;
import java.util.stream.Stream;
import org.epifold.analysis.eradication.EradicationResult;
import org.epifold.analysis.eradication.Stability;

/**
 * An equilibrium in a phase portrait.
 *
 * @param state not to be changed; NaN for a compartment that only accumulates
 */
public record RestPoint(double[] state, Stability stability) {
    /** With R0 this near 1, rounding decides the stability of the disease-free state. */
    private static final double AT_THRESHOLD = 1e-12;

    /** The disease-free state and the endemic equilibria of an analysis. */
    static List<RestPoint> of(EradicationResult analysis) {
        Stability free = Math.abs(analysis.r0() - 1) < AT_THRESHOLD
                ? Stability.UNKNOWN
                : analysis.r0() < 1 ? Stability.STABLE : Stability.UNSTABLE;
        return Stream.concat(
                        Stream.of(new RestPoint(analysis.diseaseFree().toArray(), free)),
                        analysis.equilibria().stream()
                                .map(one -> new RestPoint(one.state().toArray(), one.stability())))
                .toList();
    }
}
