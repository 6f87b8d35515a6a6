/** Completes and checks a graph, whichever format it was read from. For our own bundles. */
@NullMarked
package org.epifold.analysis.reading;

import org.jspecify.annotations.NullMarked;
