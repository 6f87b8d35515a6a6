/** Charts described as two axes and a list of layers, with typeset labels, a legend, zoom and CSV. */
@NullMarked
package org.epifold.figures.internal.chart;

import org.jspecify.annotations.NullMarked;
