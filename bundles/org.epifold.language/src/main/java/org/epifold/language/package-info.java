/** Reads the text of an {@code .epi} model as a graph, and writes a graph as such a text. For our own bundles. */
@NullMarked
package org.epifold.language;

import org.jspecify.annotations.NullMarked;
