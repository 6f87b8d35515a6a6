/** The endemic equilibria of a model with compartments: its strains, and the branches of each combination. */
@NullMarked
package org.epifold.analysis.eradication.internal.compartments;

import org.jspecify.annotations.NullMarked;
