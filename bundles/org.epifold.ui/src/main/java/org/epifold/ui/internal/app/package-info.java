/** The product: its start, window, menus and perspective. */
@NullMarked
package org.epifold.ui.internal.app;

import org.jspecify.annotations.NullMarked;
