package org.epifold.analysis.dynamics.internal.fit;

/** A figure that can be profiled: an unknown, or something that follows from the unknowns. */
interface Quantity {
    /** Its value at some coordinates, on a scale that is about logarithmic; NaN where it has none. */
    double scaled(double[] u);

    /** The derivatives of that by the coordinates. */
    double[] gradient(double[] u);

    /** The figure itself, from its scaled value. */
    double value(double scaled);

    /** Whether it lacks a value here because an analysis failed, and not because there is none. */
    default boolean hasFailed(double[] u) {
        return false;
    }

    /** The unknown at a place. */
    record Unknown(Unknowns unknowns, int place) implements Quantity {
        @Override
        public double scaled(double[] u) {
            return u[place];
        }

        @Override
        public double[] gradient(double[] u) {
            double[] gradient = new double[u.length];
            gradient[place] = 1;
            return gradient;
        }

        @Override
        public double value(double scaled) {
            return unknowns.value(place, scaled);
        }
    }
}
