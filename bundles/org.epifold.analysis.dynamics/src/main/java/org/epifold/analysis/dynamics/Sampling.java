package org.epifold.analysis.dynamics;

import java.util.List;
import java.util.Map;
import org.epifold.analysis.Range;

/**
 * The figures over a Latin hypercube of the declared ranges.
 *
 * @param varied the parameters that were sampled, with their ranges
 * @param fixed those that keep their value, or follow the ones that they are defined from
 * @param correlations partial rank correlations, strongest first
 * @param quantiles of R0, the critical value and the effort, at the {@link #LEVELS}
 * @param backward how many samples have a backward bifurcation
 * @param withoutEffort how many have no finite effort, by reason
 * @param failures how many could not be analysed, by an example of the cause
 */
public record Sampling(
        int samples,
        int seed,
        Map<String, Range> varied,
        List<String> fixed,
        List<Influence> correlations,
        List<List<Double>> quantiles,
        int backward,
        Map<String, Integer> withoutEffort,
        Map<String, Integer> failures) {
    /** The probabilities of the {@link #quantiles}. */
    public static final List<Double> LEVELS = List.of(0.025, 0.25, 0.5, 0.75, 0.975);

    /** How many samples could not be analysed. */
    public int failed() {
        return failures.values().stream().mapToInt(count -> count).sum();
    }

    /** Among the samples that were analysed. */
    public double backwardShare() {
        return (double) backward / (samples - failed());
    }
}
