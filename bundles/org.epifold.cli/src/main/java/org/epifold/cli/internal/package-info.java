/** The command line: each command turns its arguments into an answer, which is then printed as text or as JSON. */
@NullMarked
package org.epifold.cli.internal;

import org.jspecify.annotations.NullMarked;
