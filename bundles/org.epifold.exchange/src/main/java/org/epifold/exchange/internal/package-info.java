/** Writes models for other programs: EMF, LaTeX, SciPy, deSolve, XPPAUT and AUTO-07p. */
@NullMarked
package org.epifold.exchange.internal;

import org.jspecify.annotations.NullMarked;
