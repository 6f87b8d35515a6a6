/** R0, the direction of the bifurcation, the endemic equilibria and the effort of eradication. */
@NullMarked
package org.epifold.analysis.eradication;

import org.jspecify.annotations.NullMarked;
