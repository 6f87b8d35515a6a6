package org.epifold.analysis.eradication;

import java.util.List;

/**
 * What was searched for endemic equilibria. A complete search shows that none other was found, not that none exists.
 *
 * @param lower the least value of the control searched: the end of its range, or the horizon
 * @param upper the greatest
 * @param methods what was done, in words
 * @param gaps what could not be finished, in words; empty for a complete search
 * @param nodes in age, for an age-structured model; otherwise 0
 * @param error for such a model, the largest relative change of a figure when the nodes were last increased
 */
public record Search(double lower, double upper, List<String> methods, List<String> gaps, int nodes, double error) {
    /** For a model that is not discretised. */
    public Search(double lower, double upper, List<String> methods, List<String> gaps) {
        this(lower, upper, methods, gaps, 0, 0);
    }

    public boolean complete() {
        return gaps.isEmpty();
    }
}
