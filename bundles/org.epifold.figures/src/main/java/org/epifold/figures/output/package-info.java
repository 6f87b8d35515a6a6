/** Finds the kinds of figure, and puts figures and reports on a screen or in a file. For our own bundles. */
@NullMarked
package org.epifold.figures.output;

import org.jspecify.annotations.NullMarked;
