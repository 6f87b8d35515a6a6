/** The analyses of Inaba's model by age and time since infection, as contributions. */
@NullMarked
package org.epifold.analysis.age.internal;

import org.jspecify.annotations.NullMarked;
