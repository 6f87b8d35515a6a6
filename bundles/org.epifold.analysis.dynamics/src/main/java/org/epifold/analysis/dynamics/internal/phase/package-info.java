/** Trajectories, equilibria and the borders of their basins, in the plane of two compartments. */
@NullMarked
package org.epifold.analysis.dynamics.internal.phase;

import org.jspecify.annotations.NullMarked;
