/** Figures as front ends see them: the kinds of plot, their pictures and their files. */
@NullMarked
package org.epifold.figures.internal;

import org.jspecify.annotations.NullMarked;
