/** Guesses which species of an SBML model are infected. */
@NullMarked
package org.epifold.sbml.internal.infected;

import org.jspecify.annotations.NullMarked;
