/** How R0, the critical value and the effort depend on the parameters: at their values, and over their ranges. */
@NullMarked
package org.epifold.analysis.dynamics.internal.sensitivity;

import org.jspecify.annotations.NullMarked;
