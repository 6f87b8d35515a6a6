/** Figures over the plane of two parameters. */
@NullMarked
package org.epifold.figures.internal.plane;

import org.jspecify.annotations.NullMarked;
