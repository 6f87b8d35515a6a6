/** Models as files of the workspace: the builder, markers, encodings, adapters and the examples. */
@NullMarked
package org.epifold.ui.internal.workspace;

import org.jspecify.annotations.NullMarked;
