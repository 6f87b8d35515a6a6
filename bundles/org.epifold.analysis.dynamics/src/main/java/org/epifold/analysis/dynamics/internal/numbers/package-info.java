/** The episode and the case reproduction number of Safan, Heesterbeek and Dietz (2006), for any model. */
@NullMarked
package org.epifold.analysis.dynamics.internal.numbers;

import org.jspecify.annotations.NullMarked;
