package org.epifold.analysis.eradication;

/** How much to compute beside the effort, which is the same at every level. */
public enum Detail {
    /** No stability, Hopf points or alternative controls: for samples and contours. */
    EFFORT,
    /** Also stability and Hopf points: for a section through two parameters. */
    SECTION,
    /** All that {@code analyse} reports. */
    REPORT,
    /** Also enough points on each branch, with R0, for a smooth picture. */
    DIAGRAM
}
