/** Parses scripts and equations of other languages into one kind of tree. */
@NullMarked
package org.epifold.exchange.internal.syntax;

import org.jspecify.annotations.NullMarked;
