/** What a chart holds: lines, points, areas, bars, contours and notes. */
@NullMarked
package org.epifold.figures.internal.layers;

import org.jspecify.annotations.NullMarked;
