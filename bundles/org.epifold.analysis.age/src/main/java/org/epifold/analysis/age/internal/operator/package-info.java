/** The right side of Inaba's equation 3.1 for the force of infection, by Gauss-Legendre collocation. */
@NullMarked
package org.epifold.analysis.age.internal.operator;

import org.jspecify.annotations.NullMarked;
