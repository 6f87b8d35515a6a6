/** The search for endemic branches, and the effort that follows from them. */
@NullMarked
package org.epifold.analysis.eradication.internal;

import org.jspecify.annotations.NullMarked;
