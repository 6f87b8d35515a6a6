/** The threshold, fold and Hopf curves that divide the plane of two parameters, and the points where they meet. */
@NullMarked
package org.epifold.analysis.regions;

import org.jspecify.annotations.NullMarked;
