/** The age-structured model along its characteristics, on cohorts of equal width: simulation and stability. */
@NullMarked
package org.epifold.analysis.age.internal.cohorts;

import org.jspecify.annotations.NullMarked;
