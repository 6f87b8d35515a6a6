package org.epifold.analysis.eradication.internal.compartments;

import java.util.BitSet;

/**
 * A strain.
 *
 * @param core the compartments that sustain it
 * @param reach all infected compartments that it fills
 */
record StrainCompartments(int[] core, BitSet reach) {}
