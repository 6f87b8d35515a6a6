/** Finds one solution of a square system. For our own bundles. */
@NullMarked
package org.epifold.numerics.solve;

import org.jspecify.annotations.NullMarked;
