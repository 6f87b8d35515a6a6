/** Following curves of endemic equilibria over one parameter, for any kind of model. */
@NullMarked
package org.epifold.analysis.eradication.internal.branch;

import org.jspecify.annotations.NullMarked;
