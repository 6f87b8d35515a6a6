package org.epifold.analysis.symbolic.internal.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Range;
import org.junit.jupiter.api.Test;

class AlgebraTest {
    private final Algebra algebra = new Algebra(4, new Budget(60, Progress.NONE));
    private final Fraction x = algebra.variable(0);
    private final Fraction y = algebra.variable(1);
    private final Random random = new Random(7);

    private Fraction polynomial() {
        List<Fraction> terms = new ArrayList<>(List.of(algebra.number(1 + random.nextInt(3))));
        for (int k = 0; k < 3; k++) {
            terms.add(algebra.variable(random.nextInt(4))
                    .times(algebra.variable(random.nextInt(4)).pow(random.nextInt(2)))
                    .times(random.nextInt(7) - 3));
        }
        return algebra.sum(terms);
    }

    @Test
    void equalFunctionsHaveOneForm() {
        for (int trial = 0; trial < 40; trial++) {
            Fraction a = polynomial().over(polynomial());
            Fraction b = polynomial().over(polynomial());
            assertEquals(a.plus(b).times(a.minus(b)), a.pow(2).minus(b.pow(2)));
            assertEquals(a.times(b).derivative(0), a.derivative(0).times(b).plus(a.times(b.derivative(0))));
        }
    }

    @Test
    void decimalsAreExact() {
        assertEquals(algebra.number(0.3), algebra.number(0.1).plus(algebra.number(0.2)));
    }

    @Test
    void aSolutionSatisfiesItsSystem() {
        Matrix matrix = Matrix.of(algebra, 3, 3, (i, j) -> i + j == 0 ? algebra.zero() : polynomial());
        List<Fraction> right = List.of(x, y, algebra.one());
        assertEquals(right, matrix.times(matrix.solve(right).orElseThrow()));
        assertTrue(Matrix.of(algebra, 2, 2, (i, j) -> x).solve(List.of(x, y)).isEmpty());
    }

    @Test
    void aSignRestsOnTheRanges() {
        Signs signs = new Signs(algebra);
        Fraction rest = algebra.one().minus(x.times(y));
        assertEquals(0, signs.of(x));
        signs.confine(0, new Range(0, 1));
        signs.confine(1, new Range(0, 1));
        assertEquals(1, signs.of(rest));
        // It is negative only in a sliver that no sample meets.
        signs.confine(1, new Range(0, 1.000000001));
        assertEquals(0, signs.of(rest));
    }

    @Test
    void aCertifiedSignIsNeverContradicted() {
        Signs signs = new Signs(algebra);
        double[] lower = {0, 1, -2, 0};
        double[] upper = {1, Double.POSITIVE_INFINITY, -1, 0.25};
        IntStream.range(0, 4).forEach(v -> signs.confine(v, new Range(lower[v], upper[v])));
        int certified = 0;
        for (int trial = 0; trial < 200; trial++) {
            Fraction polynomial = polynomial();
            int sign = signs.of(polynomial);
            certified += Math.abs(sign);
            for (int k = 0; k < 50; k++) {
                double[] point = IntStream.range(0, 4)
                        .mapToDouble(v -> random.nextDouble(lower[v], Math.min(upper[v], 50)))
                        .toArray();
                assertTrue(sign * polynomial.at(point) >= 0);
            }
        }
        assertTrue(certified > 40, "certified " + certified);
    }

    @Test
    void aProductThatIsMultipliedOutFactorsAgain() {
        for (int trial = 0; trial < 100; trial++) {
            Fraction product =
                    polynomial().times(polynomial()).times(polynomial().pow(1 + trial % 2));
            List<Fraction> terms = new ArrayList<>();
            product.collect(product.variables()).forEach((monomial, number) -> terms.add(monomial.times(number)));
            assertEquals(product, algebra.sum(terms));
        }
    }
}
