/** Follows an editor's text: reads it in the background, and holds the values that are being tried. */
@NullMarked
package org.epifold.ui.internal.live;

import org.jspecify.annotations.NullMarked;
