package org.epifold.numerics.tape;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TangentsTest {
    /** The slope of f(x)^x, built as a graph, against Richardson's extrapolation of central differences. */
    @ParameterizedTest
    @EnumSource(Elementary.class)
    void theGraphOfADerivativeHasItsValue(Elementary function) {
        ExpressionGraph graph = new ExpressionGraph(1, 0);
        Tape tape = graph.tape(graph.divide(graph.power(graph.apply(function, 0), 0), 0));
        double x = function == Elementary.ACOSH || function.name().startsWith("LOG") ? 1.7 : 0.6;
        Evaluator plain = new Evaluator(tape, new double[2]);
        DoubleUnaryOperator f = at -> plain.at(0, new double[] {at}).evaluate().output(0);
        DoubleUnaryOperator difference = h -> (f.applyAsDouble(x + h) - f.applyAsDouble(x - h)) / (2 * h);
        double expected = (4 * difference.applyAsDouble(1e-4) - difference.applyAsDouble(2e-4)) / 3;
        Evaluator tangent = new Evaluator(tape.variational(0), new double[] {x, 1, 0}).evaluate();
        assertEquals(expected, tangent.output(1), 1e-9);
    }
}
