package org.epifold.analysis.regions;

/**
 * A point of a curve.
 *
 * @param infected the total of the infected at its equilibrium, which tells apart curves that lie on top of each other
 */
public record Vertex(double x, double y, double infected) {
    /** x for the axis 0, and y for 1. */
    public double along(int axis) {
        return axis == 0 ? x : y;
    }
}
