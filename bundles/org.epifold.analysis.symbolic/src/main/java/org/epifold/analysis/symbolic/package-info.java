/** Formulas, the causes of a backward bifurcation, and proofs of eradication. Each result has a method {@code of}. */
@NullMarked
package org.epifold.analysis.symbolic;

import org.jspecify.annotations.NullMarked;
