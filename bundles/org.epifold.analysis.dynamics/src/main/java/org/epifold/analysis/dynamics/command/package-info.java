/** The commands whose options other kinds of model, or figures, share. For our own bundles. */
@NullMarked
package org.epifold.analysis.dynamics.command;

import org.jspecify.annotations.NullMarked;
