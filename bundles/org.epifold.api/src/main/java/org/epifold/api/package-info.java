/** Epifold from Java: start at {@link org.epifold.api.Epifold}. It needs no running OSGi framework. */
@NullMarked
package org.epifold.api;

import org.jspecify.annotations.NullMarked;
