/** Follows endemic branches through folds and corners to their ends, and examines their stability. */
@NullMarked
package org.epifold.analysis.eradication.internal.continuation;

import org.jspecify.annotations.NullMarked;
