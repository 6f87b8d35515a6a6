package org.epifold.analysis.eradication;

import java.util.List;
import org.epifold.analysis.Range;
import org.jspecify.annotations.Nullable;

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
     * @param envelope the least and the greatest total of the infected in a periodic solution; null for an equilibrium
     */
    public record Point(
            double value,
            double r0,
            double infected,
            Stability stability,
            @Nullable Range envelope) {
        /** An equilibrium. */
        public Point(double value, double r0, double infected, Stability stability) {
            this(value, r0, infected, stability, null);
        }
    }
}
