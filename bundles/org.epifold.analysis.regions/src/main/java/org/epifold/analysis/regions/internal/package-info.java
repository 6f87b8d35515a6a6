/** The curves that divide the plane of two parameters, and the points where they meet. */
@NullMarked
package org.epifold.analysis.regions.internal;

import org.jspecify.annotations.NullMarked;
