/** Finds the differential equations in a parsed script, by evaluating it symbolically. Nothing is executed. */
@NullMarked
package org.epifold.exchange.internal.scripts;

import org.jspecify.annotations.NullMarked;
