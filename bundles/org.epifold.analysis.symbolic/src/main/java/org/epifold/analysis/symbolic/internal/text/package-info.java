/** The results in sentences and in JSON. */
@NullMarked
package org.epifold.analysis.symbolic.internal.text;

import org.jspecify.annotations.NullMarked;
