/** The course of a model through time. */
@NullMarked
package org.epifold.analysis.dynamics.internal.simulation;

import org.jspecify.annotations.NullMarked;
