/** A model compiled to tapes: all of the dynamical system, of which plug-ins see a part. For our own bundles. */
@NullMarked
package org.epifold.analysis.system;

import org.jspecify.annotations.NullMarked;
