/** What every figure is made of: a graphic, its layout at one size, and the look of stability. */
@NullMarked
package org.epifold.figures.internal;

import org.jspecify.annotations.NullMarked;
