/** Reads SBML into the model graph, and writes the graph as SBML. */
@NullMarked
package org.epifold.sbml.internal;

import org.jspecify.annotations.NullMarked;
