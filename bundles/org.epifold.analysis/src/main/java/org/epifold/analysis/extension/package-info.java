/** Finds what is installed, in the same way in Equinox and in plain Java. For our own bundles. */
@NullMarked
package org.epifold.analysis.extension;

import org.jspecify.annotations.NullMarked;
