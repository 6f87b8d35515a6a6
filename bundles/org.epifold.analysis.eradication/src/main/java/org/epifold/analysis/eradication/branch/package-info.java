/** Follows the endemic branches of any kind of model, and draws the conclusions. For our own bundles. */
@NullMarked
package org.epifold.analysis.eradication.branch;

import org.jspecify.annotations.NullMarked;
