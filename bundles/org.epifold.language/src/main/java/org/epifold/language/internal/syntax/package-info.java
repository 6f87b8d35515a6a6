/** From bytes to tokens to the syntax tree, with syntax errors told in words. */
@NullMarked
package org.epifold.language.internal.syntax;

import org.jspecify.annotations.NullMarked;
