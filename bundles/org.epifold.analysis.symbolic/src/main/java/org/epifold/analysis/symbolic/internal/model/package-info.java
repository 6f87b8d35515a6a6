/** A model's rates as rational functions, and their expansion about the disease-free state. */
@NullMarked
package org.epifold.analysis.symbolic.internal.model;

import org.jspecify.annotations.NullMarked;
