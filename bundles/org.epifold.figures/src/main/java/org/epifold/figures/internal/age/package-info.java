/** The steady states of an age-structured model, by age. */
@NullMarked
package org.epifold.figures.internal.age;

import org.jspecify.annotations.NullMarked;
