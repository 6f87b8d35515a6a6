/** Initial value problems with corners, jumps and events, solved to a relative accuracy in every variable. */
@NullMarked
package org.epifold.numerics.internal.ode;

import org.jspecify.annotations.NullMarked;
