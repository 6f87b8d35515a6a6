/** Exact rational functions on Rings, their signs, and the budget within which they are computed. */
@NullMarked
package org.epifold.analysis.symbolic.internal.algebra;

import org.jspecify.annotations.NullMarked;
