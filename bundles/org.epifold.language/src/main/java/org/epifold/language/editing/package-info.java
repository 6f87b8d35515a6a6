/** What an editor can ask of a text; begin with {@link EpiDocument}. For our own bundles. */
@NullMarked
package org.epifold.language.editing;

import org.jspecify.annotations.NullMarked;
