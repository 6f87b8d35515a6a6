/** Finds the curves on straight sections of the plane, and follows them. */
@NullMarked
package org.epifold.analysis.regions.internal;

import org.jspecify.annotations.NullMarked;
