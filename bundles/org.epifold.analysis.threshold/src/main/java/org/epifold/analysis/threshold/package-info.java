/** The disease-free state and R0 at any values, and the equations of equilibria. */
@NullMarked
package org.epifold.analysis.threshold;

import org.jspecify.annotations.NullMarked;
