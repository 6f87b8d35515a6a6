package org.epifold.analysis.dynamics.phase;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A curve in a {@link Plane}. The arrays are not to be changed.
 *
 * @param fault why it ends early, as a clause; or null
 */
public record Orbit(double[] x, double[] y, @Nullable String fault) {
    static Orbit through(List<double[]> points, @Nullable String fault) {
        return new Orbit(
                points.stream().mapToDouble(point -> point[0]).toArray(),
                points.stream().mapToDouble(point -> point[1]).toArray(),
                fault);
    }
}
