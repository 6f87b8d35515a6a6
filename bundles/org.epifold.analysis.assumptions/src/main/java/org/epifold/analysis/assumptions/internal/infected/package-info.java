/** Finds the infected of a model that marks none, from how its rates respond to empty compartments. */
@NullMarked
package org.epifold.analysis.assumptions.internal.infected;

import org.jspecify.annotations.NullMarked;
