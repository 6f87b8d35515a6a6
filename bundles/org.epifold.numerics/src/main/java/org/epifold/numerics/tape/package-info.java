/** Formulas compiled to tapes, and their values and derivatives over any kind of number. For our own bundles. */
@NullMarked
package org.epifold.numerics.tape;

import org.jspecify.annotations.NullMarked;
