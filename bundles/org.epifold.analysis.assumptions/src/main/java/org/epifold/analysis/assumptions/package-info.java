/** Adds to a graph what the modeller may leave out, and checks that the model is well posed. For our own bundles. */
@NullMarked
package org.epifold.analysis.assumptions;

import org.jspecify.annotations.NullMarked;
