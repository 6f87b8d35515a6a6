/** Reduces the equations of equilibria, without rounding, to a fixed point in a few unknowns. */
@NullMarked
package org.epifold.analysis.eradication.internal.proof.reduction;

import org.jspecify.annotations.NullMarked;
