/** The findings, the sentences and the JSON of {@code regions}. */
@NullMarked
package org.epifold.analysis.regions.internal.text;

import org.jspecify.annotations.NullMarked;
