/** The findings of {@code analyse} that only an age structure has, with their words. */
@NullMarked
package org.epifold.analysis.age.internal.text;

import org.jspecify.annotations.NullMarked;
