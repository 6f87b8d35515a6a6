/** Functions with exact derivatives, their solutions through time, and eigenvalues. Knows nothing of epidemics. */
@NullMarked
package org.epifold.numerics;

import org.jspecify.annotations.NullMarked;
