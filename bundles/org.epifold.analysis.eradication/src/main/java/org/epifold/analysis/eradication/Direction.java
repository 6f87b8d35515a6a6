package org.epifold.analysis.eradication;

import java.util.Locale;

/** The side of the threshold on which the endemic branch starts. */
public enum Direction {
    /** Towards R0 above 1. */
    FORWARD,
    /** Towards R0 below 1. */
    BACKWARD,
    /** Not decided by the coefficient a: it vanishes within rounding, or the zero eigenvalue is not simple. */
    DEGENERATE;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
