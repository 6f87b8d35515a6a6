/** Reads and writes {@code .epi} text. For our own bundles. */
@NullMarked
package org.epifold.language;

import org.jspecify.annotations.NullMarked;
