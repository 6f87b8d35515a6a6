/** Completes a model graph and checks that the model is well posed. */
@NullMarked
package org.epifold.analysis.assumptions.internal;

import org.jspecify.annotations.NullMarked;
