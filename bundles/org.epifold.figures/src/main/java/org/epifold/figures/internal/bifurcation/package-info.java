/** The bifurcation diagram: the equilibria over the control or over R0. */
@NullMarked
package org.epifold.figures.internal.bifurcation;

import org.jspecify.annotations.NullMarked;
