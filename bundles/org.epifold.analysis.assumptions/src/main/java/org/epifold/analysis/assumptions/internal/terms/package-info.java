/** Recovers the flows between compartments from the terms of equations. */
@NullMarked
package org.epifold.analysis.assumptions.internal.terms;

import org.jspecify.annotations.NullMarked;
