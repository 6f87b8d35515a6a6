package org.epifold.analysis.regions;

import java.util.Locale;

/**
 * A point of codimension two, where curves meet or change their nature.
 *
 * @param approximate whether it is only where two curves were last seen, and not the solution of an equation
 */
public record BifurcationPoint(Kind kind, double x, double y, boolean approximate) {
    /** What happens there. */
    public enum Kind {
        /** The bifurcation at the threshold turns from forward to backward, and a fold curve is born. */
        DIRECTION_CHANGE,
        /** Two folds merge. */
        CUSP,
        /** A Hopf curve ends on a fold curve, with a double zero eigenvalue. */
        BOGDANOV_TAKENS;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** Its place in the plane. */
    public Vertex vertex() {
        return new Vertex(x, y, 0);
    }
}
