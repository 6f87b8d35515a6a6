/** The command {@code analyse}, and the kind of model that it falls back on. */
@NullMarked
package org.epifold.analysis.eradication.internal;

import org.jspecify.annotations.NullMarked;
