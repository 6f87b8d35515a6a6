/** The results of {@code simulate}, {@code numbers}, {@code infer} and {@code sensitivity}; each has an {@code of}. */
@NullMarked
package org.epifold.analysis.dynamics;

import org.jspecify.annotations.NullMarked;
