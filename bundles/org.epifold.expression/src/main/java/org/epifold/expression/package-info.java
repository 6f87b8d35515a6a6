/** Builds, evaluates and differentiates the formulas of the model graph. For our own bundles. */
@NullMarked
package org.epifold.expression;

import org.jspecify.annotations.NullMarked;
