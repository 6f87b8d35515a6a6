/** The integrator with its events. For our own bundles. */
@NullMarked
package org.epifold.numerics.ode;

import org.jspecify.annotations.NullMarked;
