/** The numerical analysis at random values of the parameters, which checks formulas and screens cures. */
@NullMarked
package org.epifold.analysis.symbolic.internal.sampling;

import org.jspecify.annotations.NullMarked;
