/** What all parts of the workbench share. */
@NullMarked
package org.epifold.ui.internal;

import org.jspecify.annotations.NullMarked;
