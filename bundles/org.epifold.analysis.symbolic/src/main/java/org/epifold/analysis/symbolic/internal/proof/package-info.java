/** Exact proofs that the infection dies out from every start. */
@NullMarked
package org.epifold.analysis.symbolic.internal.proof;

import org.jspecify.annotations.NullMarked;
