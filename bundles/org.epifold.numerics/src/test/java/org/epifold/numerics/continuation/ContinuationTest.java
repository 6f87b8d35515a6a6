package org.epifold.numerics.continuation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.epifold.numerics.Roots;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ContinuationTest {
    /** p = x³ - 3 w² x, whose folds lie at x = ±w. */
    private static final class Cubic extends DenseCurve {
        private final double width;

        Cubic(double width) {
            super(2);
            this.width = width;
        }

        @Override
        protected boolean linearise(double[] y, double[] residual, double[][] into) {
            residual[0] = y[0] * (y[0] * y[0] - 3 * width * width) - y[1];
            into[0][0] = 3 * (y[0] * y[0] - width * width);
            into[0][1] = -1;
            return true;
        }

        @Override
        public void scales(double[] y, double[] into) {
            Arrays.setAll(into, i -> 1 + Math.abs(y[i]));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 0.1, 1e-2, 1e-3})
    void findsBothFoldsHoweverCloseTheyLie(double width) {
        Curve curve = new Cubic(width);
        DoubleStream.Builder folds = DoubleStream.builder();
        Continuation steps = new Continuation(curve, curve.findAtParameter(new double[] {-5, -110}), point -> 0.7);
        for (Segment step = steps.next(); step.from().y()[0] < 5; step = steps.next()) {
            if (step.from().drift() * step.to().drift() < 0) {
                folds.add(step.locate(CurvePoint::drift).y()[0]);
            }
        }
        assertArrayEquals(new double[] {-width, width}, folds.build().toArray(), 1e-9);
    }

    @Test
    void rootIsNotInventedWhereTheFunctionIsUndefined() {
        assertEquals(Math.sqrt(2), Roots.between(x -> x * x - 2, 0, 3, 1e-15), 1e-14);
        assertEquals(Double.NaN, Roots.between(x -> Math.abs(x) < 0.5 ? Double.NaN : x, -1, 2, 1e-15));
        assertEquals(Double.NaN, Roots.between(x -> x * x + 1, -1, 2, 1e-15));
    }
}
