/** Formulas and names as .epi text, as LaTeX and in programming languages. For our own bundles. */
@NullMarked
package org.epifold.expression.text;

import org.jspecify.annotations.NullMarked;
