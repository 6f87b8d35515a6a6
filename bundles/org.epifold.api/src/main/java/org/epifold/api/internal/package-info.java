/** Finds contributions, and decides whether one may be run on a model. */
@NullMarked
package org.epifold.api.internal;

import org.jspecify.annotations.NullMarked;
