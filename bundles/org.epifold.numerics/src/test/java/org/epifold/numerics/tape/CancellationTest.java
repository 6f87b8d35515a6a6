package org.epifold.numerics.tape;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;

/** Differences that cancel keep 14 digits, against forms that do not cancel. */
class CancellationTest {
    private static final int X = 0;
    private static final int K = 2;

    private final ExpressionGraph graph = new ExpressionGraph(1, 1);
    private final int one = graph.constant(1);

    private int minus(int x, int y) {
        return graph.carefulSum(new int[] {x, y}, new double[] {1, -1});
    }

    private static void assertClose(double expected, double actual) {
        assertEquals(expected, actual, 2e-14 * Math.abs(expected));
    }

    @Test
    void incidencesAndTheirSlopesKeepTheirDigits() {
        Tape tape = graph.tape(
                minus(one, graph.apply(Elementary.EXP, graph.negate(X))),
                graph.apply(Elementary.LOG, graph.sum(one, X)),
                minus(one, graph.power(graph.sum(one, X), graph.negate(K))),
                minus(one, graph.divide(K, graph.sum(K, X))),
                minus(one, graph.apply(Elementary.COS, X)));
        Random random = new Random(5);
        for (int draw = 0; draw < 2000; draw++) {
            double x = Math.pow(10, draw % 2 == 0 ? random.nextDouble(-100, 0) : random.nextDouble(-4, 0));
            double k = Math.pow(10, random.nextDouble(-2, 2));
            Evaluator at = new Evaluator(tape, new double[] {x, 0, k}).linearise();
            double escape = Math.exp(-k * Math.log1p(x));
            assertClose(-Math.expm1(-x), at.output(0));
            assertClose(Math.log1p(x), at.output(1));
            assertClose(-Math.expm1(-k * Math.log1p(x)), at.output(2));
            assertClose(x / (k + x), at.output(3));
            assertClose(2 * Math.pow(Math.sin(x / 2), 2), at.output(4));
            assertClose(k * escape / (1 + x), at.byInput(X, new double[5])[2]);
            assertClose(Math.log1p(x) * escape, at.byInput(K, new double[5])[2]);
        }
    }

    /** The factorial is √π times the half-integers up to 141.5, and asinh(x) tends to log(2 x). */
    @Test
    void functionsOfLargeArgumentsDoNotOverflow() {
        assertEquals(2.2599e244, Elementary.FACTORIAL.value(141.5), 1e240);
        assertEquals(120, Elementary.FACTORIAL.value(5));
        assertClose(Math.sqrt(Math.PI), Elementary.FACTORIAL.value(-0.5));
        assertClose(-Math.log(2e200), Elementary.ASINH.value(-1e200));
        assertClose(Math.log(2e200), Elementary.ACOSH.value(1e200));
        assertClose(1e-200, Elementary.ASINH.first(1e200, 0));
        assertClose(1e-200, Elementary.ASINH.value(1e-200));
        assertClose(1e-200, Elementary.ATANH.value(1e-200));
    }
}
