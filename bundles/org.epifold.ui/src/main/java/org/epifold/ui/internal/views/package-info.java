/** The views that follow the active editor. */
@NullMarked
package org.epifold.ui.internal.views;

import org.jspecify.annotations.NullMarked;
