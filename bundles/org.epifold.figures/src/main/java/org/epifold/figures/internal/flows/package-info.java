/** The flow diagram: compartments as boxes, flows as arrows with their rates. */
@NullMarked
package org.epifold.figures.internal.flows;

import org.jspecify.annotations.NullMarked;
