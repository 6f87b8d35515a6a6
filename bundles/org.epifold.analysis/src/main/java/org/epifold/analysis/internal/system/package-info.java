/** The model graph compiled into a system of differential equations. */
@NullMarked
package org.epifold.analysis.internal.system;

import org.jspecify.annotations.NullMarked;
