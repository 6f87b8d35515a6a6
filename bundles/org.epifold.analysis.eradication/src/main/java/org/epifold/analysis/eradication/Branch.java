package org.epifold.analysis.eradication;

import java.util.List;

/**
 * A curve of endemic equilibria over the control. It may run outside the control's range.
 *
 * @param present the infected compartments that are not empty along it
 * @param points in order along the curve, folds and Hopf points among them
 * @param start why it ends at its first point, in words
 * @param end why it ends at its last point
 */
public record Branch(List<String> present, List<Point> points, String start, String end) {
    /**
     * A point of the curve.
     *
     * @param value of the control
     * @param r0 at that value; NaN unless the analysis was made for a diagram
     * @param infected the total of the infected compartments
     * @param stability of the stretch from here to the next point
     */
    public record Point(double value, double r0, double infected, Stability stability) {}
}
