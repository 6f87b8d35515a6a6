package org.epifold.analysis.regions;

import java.util.List;
import java.util.Locale;

/**
 * A curve in the plane on which the equilibria change.
 *
 * @param points in order along it; each lies on the curve itself
 * @param start why it ends at its first point
 * @param end why it ends at its last point
 */
public record BifurcationCurve(Kind kind, List<Vertex> points, End start, End end) {
    /** What happens on it. */
    public enum Kind {
        /** R0 is 1. */
        THRESHOLD,
        /** Two endemic equilibria meet, at a smooth turn or at a corner. */
        FOLD,
        /** An endemic equilibrium has two imaginary eigenvalues. */
        HOPF,
        /** An endemic equilibrium appears in another way, as when one strain becomes able to invade another. */
        BOUNDARY;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Why a curve goes no further. */
    public enum End {
        EDGE("leaves the window"),
        CLOSED("closes on itself"),
        JUNCTION("meets another curve"),
        LIMIT("an infected compartment empties, or the state grows without bound"),
        CORNER("the equilibrium reaches a corner of min, max or if"),
        UNDEFINED("the model stops being defined"),
        LOST("could not be followed");

        private final String words;

        End(String words) {
            this.words = words;
        }

        @Override
        public String toString() {
            return words;
        }
    }

    public BifurcationCurve {
        points = List.copyOf(points);
    }
}
