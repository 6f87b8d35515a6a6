/** Time courses, phase portraits and sensitivities. */
@NullMarked
package org.epifold.figures.internal.dynamics;

import org.jspecify.annotations.NullMarked;
