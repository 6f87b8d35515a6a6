/** Shared expressions in flat arrays, with exact first and second derivatives. */
@NullMarked
package org.epifold.numerics.internal.expression;

import org.jspecify.annotations.NullMarked;
