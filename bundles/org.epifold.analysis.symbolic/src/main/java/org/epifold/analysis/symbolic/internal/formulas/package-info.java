/** The formulas for R0, the threshold, the direction of the bifurcation and the endemic equilibria. */
@NullMarked
package org.epifold.analysis.symbolic.internal.formulas;

import org.jspecify.annotations.NullMarked;
