/** Maximum likelihood for data over time, with profile intervals for the unknowns and for what follows from them. */
@NullMarked
package org.epifold.analysis.dynamics.internal.fit;

import org.jspecify.annotations.NullMarked;
