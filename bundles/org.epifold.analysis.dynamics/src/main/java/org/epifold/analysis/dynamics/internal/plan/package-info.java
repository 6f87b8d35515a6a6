/** Plans of eradication: the cheapest mix of measures, and the shortest campaign. */
@NullMarked
package org.epifold.analysis.dynamics.internal.plan;

import org.jspecify.annotations.NullMarked;
