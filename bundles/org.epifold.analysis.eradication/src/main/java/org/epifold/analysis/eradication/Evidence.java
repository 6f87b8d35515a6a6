package org.epifold.analysis.eradication;

/** How sure a {@link Finding} is, from the strongest to the weakest. */
public enum Evidence {
    /** Proved, by exact or interval arithmetic. */
    CERTIFIED,
    /** Computed in floating point, by a method that checks its own convergence. */
    NUMERICAL,
    /** Seen at some points only. It rules nothing out between them. */
    SAMPLED
}
