/** What the searches for steady states and thresholds share. For our own bundles. */
@NullMarked
package org.epifold.analysis.threshold.steady;

import org.jspecify.annotations.NullMarked;
