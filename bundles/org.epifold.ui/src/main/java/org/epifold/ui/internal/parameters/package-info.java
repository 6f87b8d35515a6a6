/** Trying other values of the parameters, and writing them into the text. */
@NullMarked
package org.epifold.ui.internal.parameters;

import org.jspecify.annotations.NullMarked;
