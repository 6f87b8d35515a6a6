/** What a kind of model needs in order to find its endemic branches and its effort. For our own bundles. */
@NullMarked
package org.epifold.analysis.eradication.branch;

import org.jspecify.annotations.NullMarked;
