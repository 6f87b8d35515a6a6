/** Building and walking the graph. */
@NullMarked
package org.epifold.model.internal;

import org.jspecify.annotations.NullMarked;
