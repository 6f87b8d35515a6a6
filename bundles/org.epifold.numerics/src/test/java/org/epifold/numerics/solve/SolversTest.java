package org.epifold.numerics.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On x' = x (x - 1) (3 - x), whose states 0 and 3 attract and whose state 1 repels. */
class SolversTest {
    private int evaluations;

    private final Equations bistable = new Equations() {
        private double slope;
        private double pivot;

        @Override
        public boolean linearise(double[] x, double[] residual) {
            evaluations++;
            residual[0] = x[0] * (x[0] - 1) * (3 - x[0]);
            slope = -3 * x[0] * x[0] + 8 * x[0] - 3;
            return true;
        }

        @Override
        public void factor(double shift, double[] scale) {
            pivot = slope - shift;
        }

        @Override
        public void solve(double[] b) {
            b[0] /= pivot;
        }

        @Override
        public void scales(double[] x, double[] into) {
            into[0] = Math.abs(x[0]) + 1e-6;
        }
    };

    @ParameterizedTest
    @CsvSource({"1.2, 1", "2.7, 3", "0.2, 0"})
    void newtonConvergesQuadraticallyAndStaysPositive(double start, double root) {
        double[] x = {start};
        assertTrue(Newton.solve(bistable, x, 25));
        assertEquals(root, x[0], 1e-14);
        assertTrue(x[0] >= 0 && evaluations <= 14, evaluations + " evaluations");
    }

    @ParameterizedTest
    @CsvSource({"0.99, 0", "1.01, 3", "500, 3"})
    void relaxationStaysInItsBasin(double start, double state) {
        double[] x = {start};
        assertEquals(Relaxation.Outcome.SETTLED, new Relaxation(bistable, x).settle(1e-3, 2000, () -> {}));
        assertEquals(state, x[0], 1e-12);
    }
}
