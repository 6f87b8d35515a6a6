/** How a rational function is written for a reader. */
@NullMarked
package org.epifold.analysis.symbolic.internal.notation;

import org.jspecify.annotations.NullMarked;
