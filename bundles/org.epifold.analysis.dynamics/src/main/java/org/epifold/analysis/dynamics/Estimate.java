package org.epifold.analysis.dynamics;

import java.util.List;

/**
 * A figure by maximum likelihood, with its 95% profile interval.
 *
 * @param value NaN if the data do not single one out
 */
public record Estimate(double value, End lower, End upper) {
    /**
     * An end of the interval.
     *
     * @param value NaN unless it was found
     * @param ranges the other unknowns that are there at an end of their range, on which it therefore rests
     */
    public record End(Kind kind, double value, List<String> ranges) {
        public End {
            ranges = List.copyOf(ranges);
        }
    }

    /** What came of the search for an end. */
    public enum Kind {
        FOUND,
        /** The data allow all that the ranges do, or all values up to where the figure ceases to exist. */
        OPEN,
        /** The search did not converge. */
        UNFINISHED
    }
}
