/** Dense and sparse linear algebra. */
@NullMarked
package org.epifold.numerics.internal.linear;

import org.jspecify.annotations.NullMarked;
