/** What a plug-in needs to add a figure: a {@link org.epifold.figures.Plot} that returns a chart. */
@NullMarked
package org.epifold.figures;

import org.jspecify.annotations.NullMarked;
