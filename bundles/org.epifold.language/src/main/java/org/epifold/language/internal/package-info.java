/** Reads {@code .epi} text into the model graph. */
@NullMarked
package org.epifold.language.internal;

import org.jspecify.annotations.NullMarked;
