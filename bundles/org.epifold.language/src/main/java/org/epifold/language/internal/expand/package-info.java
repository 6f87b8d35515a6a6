/** Turns the syntax tree into the flat model graph: indices, loops and sums are expanded, and functions inlined. */
@NullMarked
package org.epifold.language.internal.expand;

import org.jspecify.annotations.NullMarked;
