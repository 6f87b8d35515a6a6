/** The editor of {@code .epi} files, on the language's editing services. */
@NullMarked
package org.epifold.ui.internal.editor;

import org.jspecify.annotations.NullMarked;
