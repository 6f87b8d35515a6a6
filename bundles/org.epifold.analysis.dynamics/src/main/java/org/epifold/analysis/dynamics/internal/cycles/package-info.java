/** Periodic orbits by multiple shooting: their branches over the control, and the last endemic attractor. */
@NullMarked
package org.epifold.analysis.dynamics.internal.cycles;

import org.jspecify.annotations.NullMarked;
