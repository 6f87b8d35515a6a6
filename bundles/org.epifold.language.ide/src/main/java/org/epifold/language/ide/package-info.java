/** The language server, which puts the editing services into the terms of LSP. For our own bundles. */
@NullMarked
package org.epifold.language.ide;

import org.jspecify.annotations.NullMarked;
