package org.epifold.analysis.regions;

/**
 * The values of a parameter along one side of the plane.
 *
 * @param present its value in the scenario, which may lie outside
 */
public record Span(String name, double lower, double upper, double present) {
    public double width() {
        return upper - lower;
    }

    /** The value so far along, from 0 to 1. */
    public double at(double fraction) {
        return fraction == 1 ? upper : lower + fraction * width();
    }

    /** How far along a value lies: the inverse of {@link #at}. */
    public double fraction(double value) {
        return (value - lower) / width();
    }
}
