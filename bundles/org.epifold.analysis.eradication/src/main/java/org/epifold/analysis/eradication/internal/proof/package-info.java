/** Proves which endemic equilibria exist, by interval branch and bound on the reduced equations. */
@NullMarked
package org.epifold.analysis.eradication.internal.proof;

import org.jspecify.annotations.NullMarked;
