/** The language server: Xtext's, with its requests answered by the editing services. */
@NullMarked
package org.epifold.language.ide.internal.server;

import org.jspecify.annotations.NullMarked;
