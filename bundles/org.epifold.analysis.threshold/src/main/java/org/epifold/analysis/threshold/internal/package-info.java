/** The disease-free state, the next-generation matrix, and the bifurcation at R0 = 1. */
@NullMarked
package org.epifold.analysis.threshold.internal;

import org.jspecify.annotations.NullMarked;
