/** Nonlinear equations: Newton's method, relaxation to a steady state, and continuation. */
@NullMarked
package org.epifold.numerics.internal.solve;

import org.jspecify.annotations.NullMarked;
