package org.epifold.analysis.eradication;

/** What the linearisation says about an equilibrium. */
public enum Stability {
    STABLE,
    UNSTABLE,
    /** Not examined, or not decided within rounding. The result's notes say which. */
    UNKNOWN
}
