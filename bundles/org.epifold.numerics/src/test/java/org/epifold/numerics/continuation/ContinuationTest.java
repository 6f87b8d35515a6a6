package org.epifold.numerics.continuation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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

    /** The unit circle, where x is above a bound. */
    private static Curve circle(double least) {
        return new DenseCurve(2) {
            @Override
            protected boolean linearise(double[] y, double[] residual, double[][] into) {
                residual[0] = y[0] * y[0] + y[1] * y[1] - 1;
                into[0] = new double[] {2 * y[0], 2 * y[1]};
                return y[0] > least;
            }

            @Override
            public void scales(double[] y, double[] into) {
                Arrays.fill(into, 1);
            }
        };
    }

    @Test
    void goesOnceRoundALoopAndLocatesItsFoldsToTwelveDigits() {
        Curve circle = circle(-2);
        Continuation steps = new Continuation(circle, circle.findAtParameter(new double[] {1, 0.1}), point -> 0.5);
        List<Segment> segments = new ArrayList<>();
        steps.forEachRemaining(segments::add);
        assertEquals(Continuation.End.CLOSED, steps.end());
        assertTrue(segments.size() < 40, segments.size() + " steps");
        double[] folds = segments.stream()
                .filter(step -> step.from().drift() * step.to().drift() < 0)
                .mapToDouble(step -> step.locate(CurvePoint::drift).parameter())
                .toArray();
        assertArrayEquals(new double[] {1, -1}, folds, 1e-12);
    }

    @Test
    void stopsWhereTheEquationsEnd() {
        Curve arc = circle(0.6);
        Continuation steps = new Continuation(arc, arc.findAtParameter(new double[] {1, 0}), point -> 0.5);
        List<Segment> segments = new ArrayList<>();
        steps.forEachRemaining(segments::add);
        assertEquals(Continuation.End.UNDEFINED, steps.end());
        assertEquals(0.8, segments.get(segments.size() - 1).to().parameter(), 1e-6);
    }

    @Test
    void rootIsNotInventedWhereTheFunctionIsUndefined() {
        assertEquals(Math.sqrt(2), Roots.between(x -> x * x - 2, 0, 3, 1e-15), 1e-14);
        assertEquals(Double.NaN, Roots.between(x -> Math.abs(x) < 0.5 ? Double.NaN : x, -1, 2, 1e-15));
        assertEquals(Double.NaN, Roots.between(x -> x * x + 1, -1, 2, 1e-15));
    }
}
