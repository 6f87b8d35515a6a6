/** Models with periodic rates or pulses. Their solutions of one period are the fixed points of the period map. */
@NullMarked
package org.epifold.analysis.periodic.internal;

import org.jspecify.annotations.NullMarked;
