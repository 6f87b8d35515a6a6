/** What makes a bifurcation backward: the share of each flow, and the settings that cure it. */
@NullMarked
package org.epifold.analysis.symbolic.internal.causes;

import org.jspecify.annotations.NullMarked;
