/** The wizards for a new project, a new model, import and export. */
@NullMarked
package org.epifold.ui.internal.wizards;

import org.jspecify.annotations.NullMarked;
