package org.epifold.analysis.symbolic.internal.causes;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Range;
import org.epifold.analysis.symbolic.internal.algebra.Algebra;
import org.epifold.analysis.symbolic.internal.algebra.Budget;
import org.epifold.analysis.symbolic.internal.algebra.Fraction;
import org.epifold.analysis.symbolic.internal.algebra.Signs;
import org.junit.jupiter.api.Test;

/** Two groups with K = [[x, z], [1, y]], whose radius is 1 where (1 - x) (1 - y) = z and y is below 1. */
class ThresholdSetTest {
    private final Algebra algebra = new Algebra(3, new Budget(600, Progress.NONE));
    private final Fraction one = algebra.one();
    private final Fraction x = algebra.variable(0);
    private final Fraction y = algebra.variable(1);
    private final Fraction z = algebra.variable(2);

    private boolean certified(Fraction claim, Fraction... facts) {
        Signs signs = new Signs(algebra);
        for (int v = 0; v < 3; v++) {
            signs.confine(v, new Range(0, Double.POSITIVE_INFINITY));
        }
        return ThresholdSet.neverNegative(
                claim, one.minus(x).times(one.minus(y)).minus(z), List.of(facts), signs);
    }

    @Test
    void aFactTellsThePerronRootFromTheOther() {
        assertTrue(certified(one.minus(z), one.minus(y)));
        assertFalse(certified(one.minus(z)));
    }

    @Test
    void aCertifiedClaimHoldsOnTheSet() {
        Random random = new Random(15);
        int certified = 0;
        for (int trial = 0; trial < 200; trial++) {
            Fraction claim = algebra.number(random.nextInt(4));
            for (int k = 0; k < 3; k++) {
                claim = claim.plus(algebra.variable(random.nextInt(3))
                        .times(algebra.variable(random.nextInt(3)).pow(random.nextInt(2)))
                        .times(random.nextInt(5) - 3));
            }
            if (certified(claim, one.minus(y))) {
                certified++;
                for (int k = 0; k < 200; k++) {
                    double a = random.nextDouble();
                    double b = random.nextDouble();
                    assertTrue(claim.at(new double[] {a, b, (1 - a) * (1 - b)}) >= 0);
                }
            }
        }
        assertTrue(certified > 20, "certified " + certified);
    }
}
