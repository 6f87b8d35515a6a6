/** The results as sentences, tables and JSON. */
@NullMarked
package org.epifold.analysis.dynamics.internal.text;

import org.jspecify.annotations.NullMarked;
