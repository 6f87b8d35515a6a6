package org.epifold.analysis.regions.internal;

/**
 * The values of a parameter along one side of the plane.
 *
 * @param present its value in the scenario, which may lie outside
 */
public record Span(String name, double lower, double upper, double present) {
    double width() {
        return upper - lower;
    }

    /** The size against which changes near 0 are measured: the width, unless the present value is far smaller. */
    double unit() {
        return present == 0 ? width() : Math.min(width(), 100 * Math.abs(present));
    }

    /** How far a value is from the nearer end, in units; negative outside. */
    double margin(double value) {
        return Math.min(value - lower, upper - value) / unit();
    }

    /** The value so far along, from 0 to 1. */
    public double at(double fraction) {
        return fraction == 1 ? upper : lower + fraction * width();
    }

    double fraction(double value) {
        return (value - lower) / width();
    }
}
