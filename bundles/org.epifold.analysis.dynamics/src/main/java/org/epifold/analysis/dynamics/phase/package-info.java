/** Trajectories, basins and contours in the plane of two compartments. For our own bundles. */
@NullMarked
package org.epifold.analysis.dynamics.phase;

import org.jspecify.annotations.NullMarked;
