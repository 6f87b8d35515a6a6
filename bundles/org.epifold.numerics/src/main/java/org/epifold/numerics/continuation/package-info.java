/** Follows the solutions of n equations in n + 1 unknowns, and locates points on them. */
@NullMarked
package org.epifold.numerics.continuation;

import org.jspecify.annotations.NullMarked;
