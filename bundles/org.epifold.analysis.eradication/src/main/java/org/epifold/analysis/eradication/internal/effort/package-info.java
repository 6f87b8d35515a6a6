/** From the branches and the scan of R0 to the critical value, the effort and the result. */
@NullMarked
package org.epifold.analysis.eradication.internal.effort;

import org.jspecify.annotations.NullMarked;
