package org.epifold.analysis.eradication;

import java.util.List;

/**
 * What was searched for endemic equilibria. A complete search shows that none other was found, not that none exists.
 *
 * @param lower the least value of the control searched: the end of its range, or the horizon
 * @param upper the greatest
 * @param methods what was done, in words
 * @param gaps what could not be finished, in words; empty for a complete search
 */
public record Search(double lower, double upper, List<String> methods, List<String> gaps) {
    public boolean complete() {
        return gaps.isEmpty();
    }
}
