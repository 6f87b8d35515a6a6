/** Sparse and dense factors, the Perron root, and directed graphs. For our own bundles. */
@NullMarked
package org.epifold.numerics.linear;

import org.jspecify.annotations.NullMarked;
