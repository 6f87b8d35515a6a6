/** Editing services on plain text and offsets, for the workbench and the language server. */
@NullMarked
package org.epifold.language.ide.internal;

import org.jspecify.annotations.NullMarked;
