/** A picture as a file: SVG, PDF, PNG, and commands of LaTeX. */
@NullMarked
package org.epifold.figures.internal.formats;

import org.jspecify.annotations.NullMarked;
