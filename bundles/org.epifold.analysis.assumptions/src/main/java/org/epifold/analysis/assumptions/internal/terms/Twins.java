package org.epifold.analysis.assumptions.internal.terms;

import org.epifold.analysis.assumptions.internal.terms.Piece.Factor;
import org.jspecify.annotations.Nullable;

/**
 * A gain and a loss that are left over and differ in one factor.
 *
 * @param gained the factor of the gain, or null if the loss just has one more
 * @param lost the factor of the loss, or null if the gain just has one more
 * @param rest what they have in common
 * @param shared whether the gain is also multiplied by a share, p or 1 - p
 */
record Twins(
        Piece gain,
        Piece loss,
        @Nullable Factor gained,
        @Nullable Factor lost,
        Shape rest,
        boolean shared) {}
