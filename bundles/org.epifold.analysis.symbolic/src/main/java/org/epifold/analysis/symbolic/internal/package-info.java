/** The three commands. */
@NullMarked
package org.epifold.analysis.symbolic.internal;

import org.jspecify.annotations.NullMarked;
