/** Simulation, reproduction numbers at a state, inference from a survey, and sensitivity. */
@NullMarked
package org.epifold.analysis.dynamics.internal;

import org.jspecify.annotations.NullMarked;
