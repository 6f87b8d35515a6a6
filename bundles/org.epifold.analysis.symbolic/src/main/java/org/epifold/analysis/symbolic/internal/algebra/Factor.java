package org.epifold.analysis.symbolic.internal.algebra;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.BitSet;
import java.util.Comparator;

/**
 * An irreducible polynomial over the integers, primitive and with a positive leading coefficient. An {@link Algebra}
 * has one object for each, so they are compared by identity.
 */
final class Factor {
    /** The order of creation, which keeps results the same from run to run. */
    static final Comparator<Factor> ORDER = Comparator.comparingInt(factor -> factor.number);

    /** Never changed, although Rings' arithmetic works in place. */
    final MultivariatePolynomial<BigInteger> polynomial;

    final BitSet variables = new BitSet();
    private final int number;

    Factor(MultivariatePolynomial<BigInteger> polynomial, int number) {
        this.polynomial = polynomial;
        this.number = number;
        int[] degrees = polynomial.degrees();
        for (int v = 0; v < degrees.length; v++) {
            variables.set(v, degrees[v] > 0);
        }
    }
}
