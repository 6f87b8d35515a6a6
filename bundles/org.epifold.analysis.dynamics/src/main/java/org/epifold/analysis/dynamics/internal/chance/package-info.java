/** A model as a jump process, in which each flow moves one individual at its rate. */
@NullMarked
package org.epifold.analysis.dynamics.internal.chance;

import org.jspecify.annotations.NullMarked;
