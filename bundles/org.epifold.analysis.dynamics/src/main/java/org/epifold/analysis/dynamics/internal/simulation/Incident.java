package org.epifold.analysis.dynamics.internal.simulation;

import org.epifold.analysis.system.CompiledSystem;
import org.epifold.model.Compartment;
import org.epifold.numerics.ode.Integration;
import org.jspecify.annotations.Nullable;

/** Something that befell a compartment in a simulation, and that its reader has to know. */
public record Incident(Kind kind, Compartment compartment, double time) {
    /** What it was. */
    public enum Kind {
        NEGATIVE,
        UNDERFLOW,
        ROUNDING
    }

    /** A compartment that comes to 0 from no higher has underflowed; from higher, it was emptied. */
    private static final double FAINT = 1e9 * Integration.UNDERFLOW;

    /** What befell a compartment in a step from one value to another; null if nothing. */
    static @Nullable Kind in(CompiledSystem system, Integration integration, int i, double before, double after) {
        // A variable that runs out at a switch is seen a rounding error past it. Without infected, the variables
        // may be anything, and may have either sign.
        if (after < 0 && before < 0 && system.infected().length > 0) {
            return Kind.NEGATIVE;
        } else if (!system.isInfected(i)) {
            return null;
        } else if (after == 0 && before > 0 && before < FAINT) {
            return Kind.UNDERFLOW;
        }
        return integration.isBlurred(i, after) ? Kind.ROUNDING : null;
    }
}
