package org.epifold.numerics.tape;

import static org.epifold.numerics.tape.Intervals.ARITHMETIC;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.dfp.Dfp;
import org.apache.commons.math3.dfp.DfpField;
import org.junit.jupiter.api.Test;

/** Every result holds the exact one, as arithmetic with 60 digits or more gives it. */
class IntervalsTest {
    private static final double[] SPECIAL = {0, 1, -1, 2, 0.5, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};

    private final Random random = new Random(3);

    /** An interval and a number in it. */
    private record Sample(Interval set, double value) {}

    private Sample sample(int decades) {
        double value = number(decades);
        while (Double.isInfinite(value)) {
            value = number(decades);
        }
        double lower = Math.min(value, number(decades));
        double upper = Math.max(value, number(decades));
        return new Sample(
                new Interval(
                        lower, upper, lower < value && random.nextBoolean(), upper > value && random.nextBoolean()),
                value);
    }

    private double number(int decades) {
        return random.nextInt(3) == 0
                ? SPECIAL[random.nextInt(SPECIAL.length)]
                : random.nextGaussian() * Math.pow(10, random.nextInt(-decades, decades));
    }

    private static void assertHolds(Interval set, BigDecimal exact, Object where) {
        int above = Double.isInfinite(set.lower()) ? 1 : exact.compareTo(new BigDecimal(set.lower()));
        int below = Double.isInfinite(set.upper()) ? 1 : -exact.compareTo(new BigDecimal(set.upper()));
        assertTrue(
                above >= (set.lowerOpen() ? 1 : 0) && below >= (set.upperOpen() ? 1 : 0),
                () -> where + " gives " + set);
    }

    @Test
    void basicOperationsHoldTheExactResult() {
        for (int draw = 0; draw < 6000; draw++) {
            Sample x = sample(draw % 4 == 0 ? 200 : 2);
            Sample y = sample(draw % 4 == 0 ? 200 : 2);
            BigDecimal a = new BigDecimal(x.value());
            BigDecimal b = new BigDecimal(y.value());
            String where = x + " and " + y;
            assertHolds(ARITHMETIC.add(x.set(), y.set()), a.add(b), "sum of " + where);
            assertHolds(ARITHMETIC.multiply(x.set(), y.set()), a.multiply(b), "product of " + where);
            assertHolds(ARITHMETIC.square(x.set()), a.multiply(a), "square of " + where);
            assertHolds(ARITHMETIC.max(x.set(), y.set()), a.max(b), "maximum of " + where);
            if (y.value() != 0) {
                BigDecimal quotient = a.divide(b, new MathContext(800));
                assertHolds(ARITHMETIC.divide(x.set(), y.set()), quotient, "quotient of " + where);
                int n = random.nextInt(1, 5);
                assertHolds(ARITHMETIC.power(y.set(), Interval.of(n)), b.pow(n), "power " + n + " of " + y);
            }
        }
    }

    @Test
    void functionsHoldTheExactResult() {
        DfpField field = new DfpField(60);
        Map<Elementary, UnaryOperator<Dfp>> exact = Map.of(
                Elementary.EXP, Dfp::exp,
                Elementary.LOG, Dfp::log,
                Elementary.SQRT, Dfp::sqrt,
                Elementary.SIN, Dfp::sin,
                Elementary.COS, Dfp::cos,
                Elementary.ATAN, Dfp::atan,
                Elementary.SINH, Dfp::sinh,
                Elementary.TANH, Dfp::tanh);
        for (Elementary function : Elementary.values()) {
            for (int draw = 0; draw < 60; draw++) {
                Sample x = sample(1);
                Interval result = ARITHMETIC.apply(function, x.set());
                double rounded = function.value(x.value());
                if (exact.containsKey(function) && Double.isFinite(rounded) && x.value() != 0 && x.value() != 1) {
                    Dfp value = exact.get(function).apply(field.newDfp(new BigDecimal(x.value()).toString()));
                    assertHolds(result, new BigDecimal(value.toString()), function + " of " + x);
                } else if (Double.isFinite(rounded)) {
                    assertTrue(result.contains(rounded), function + " of " + x + " gives " + result);
                }
            }
        }
    }

    @Test
    void tellsAPositiveRateFromOneThatMayBeZero() {
        ExpressionGraph graph = new ExpressionGraph(1, 0);
        int one = graph.constant(1);
        int escape = graph.subtract(one, graph.apply(Elementary.EXP, graph.negate(0)));
        int excess = graph.subtract(0, one);
        int zero = graph.constant(0);
        int window = graph.select(graph.positive(graph.subtract(excess, zero)), excess, zero);
        Evaluation<Interval> bounds = new Evaluation<>(graph.tape(escape, window), ARITHMETIC);
        assertTrue(bounds.at(input -> Interval.POSITIVE).output(0).isPositive());
        assertEquals(Interval.NOT_NEGATIVE, bounds.output(1));
        assertFalse(bounds.at(input -> Interval.NOT_NEGATIVE).output(0).isPositive());
        assertTrue(bounds.at(input -> Interval.of(0, 1)).output(1).isZero());
    }
}
