package org.epifold.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.expression.Expressions;
import org.epifold.expression.Interpreter;
import org.epifold.expression.Partials;
import org.epifold.expression.text.Names;
import org.epifold.model.Constant;
import org.epifold.model.Expression;
import org.epifold.model.Operation;
import org.epifold.model.Operator;
import org.epifold.model.Reference;
import org.epifold.model.Symbol;
import org.epifold.numerics.tape.Evaluator;
import org.epifold.numerics.tape.Interval;
import org.junit.jupiter.api.Test;

/** The bundle expression against the parser and the tape, both of which lie above it. */
class RandomFormulasTest {
    private static final String HEAD = "compartment x = 0.3\ncompartment y = 0.6\n";
    private static final int FORMULAS = 600;

    private final SplittableRandom random = new SplittableRandom(14);
    private final CompiledSystem system = CompiledSystem.of(ModelReader.scenario(HEAD));
    private final double[] point = {0.37, 0.81};
    private final List<Expression> formulas =
            Stream.generate(() -> formula(3)).limit(FORMULAS).toList();
    private final Evaluator tape = system.values(formulas).at(0, point).evaluate();

    @Test
    void printedTextIsReadBackWithTheSameValue() {
        StringBuilder text = new StringBuilder(HEAD);
        for (int i = 0; i < FORMULAS; i++) {
            text.append("let f" + i + " = " + Names.write(formulas.get(i)) + "\n");
        }
        CompiledSystem read = CompiledSystem.of(ModelReader.scenario(text.toString()));
        Evaluator again =
                read.valuesOf(read.model().getDefinitions()).at(0, point).evaluate();
        forEachDefined(i -> assertClose(tape.output(i), again.output(i), i));
    }

    @Test
    void plainNumbersAndIntervalsAgreeWithTheTape() {
        Interpreter<Interval> intervals = new Interpreter<>(Interval.arithmetic(), leaf -> Interval.of(plain(leaf)));
        forEachDefined(i -> {
            double value = plain(formulas.get(i));
            assertClose(tape.output(i), value, i);
            assertTrue(intervals.evaluate(formulas.get(i)).contains(value), Names.write(formulas.get(i)));
        });
    }

    @Test
    void derivativesAgreeWithTheTape() {
        double[][] jacobian = tape.linearise().jacobianMatrix();
        forEachDefined(i -> {
            Map<Symbol, Expression> partials = Partials.of(formulas.get(i), symbol -> true);
            for (int k = 0; k < point.length; k++) {
                double slope = plain(partials.getOrDefault(system.compartments().get(k), Expressions.constant(0)));
                if (Double.isFinite(jacobian[i][k])) {
                    assertClose(jacobian[i][k], slope, i);
                }
            }
        });
    }

    @Test
    void theDerivativeOfALongMaximumDoesNotDoubleWithEachOperand() {
        List<Expression> operands = new ArrayList<>();
        for (int k = 1; k <= 40; k++) {
            operands.add(Expressions.product(Expressions.constant(k), variable(0)));
        }
        Expression slope = Partials.of(Expressions.operation(Operator.MAX, operands), symbol -> true)
                .get(system.compartments().get(0));
        assertEquals(40, plain(slope));
    }

    private void forEachDefined(IntConsumer check) {
        int[] defined = IntStream.range(0, FORMULAS)
                .filter(i -> isDefined(formulas.get(i)))
                .toArray();
        assertTrue(defined.length > FORMULAS / 2);
        Arrays.stream(defined).forEach(check);
    }

    private boolean isDefined(Expression formula) {
        return Double.isFinite(plain(formula))
                && (!(formula instanceof Operation operation)
                        || operation.getOperands().stream().allMatch(this::isDefined));
    }

    /** The derivative of the factorial is a central difference, which has about eight digits. */
    private void assertClose(double expected, double actual, int formula) {
        String text = Names.write(formulas.get(formula));
        assertEquals(expected, actual, (text.contains("factorial") ? 1e-7 : 1e-11) * (1 + Math.abs(expected)), text);
    }

    private double plain(Expression formula) {
        if (formula instanceof Operation operation) {
            return Interpreter.apply(
                    operation.getOperator(),
                    operation.getOperands().stream().mapToDouble(this::plain).toArray());
        }
        return formula instanceof Reference reference
                ? point[system.position(reference.getSymbol())]
                : ((Constant) formula).getValue();
    }

    private Expression variable(int index) {
        return Expressions.reference(system.compartments().get(index));
    }

    /** Half of the operators are those of arithmetic, whose brackets matter most. */
    private Expression formula(int depth) {
        if (depth == 0 || random.nextInt(6) == 0) {
            return random.nextBoolean()
                    ? variable(random.nextInt(2))
                    : Expressions.constant(random.nextInt(-4, 9) / 2.0);
        }
        Operator operator =
                Operator.get(random.nextInt(random.nextBoolean() ? Operator.POWER_VALUE + 1 : Operator.VALUES.size()));
        int arity =
                switch (operator) {
                    case SUM, PRODUCT, MIN, MAX, AND, OR -> random.nextInt(2, 4);
                    case DIVIDE, POWER, LESS, LESS_EQUAL, GREATER, GREATER_EQUAL, EQUAL, NOT_EQUAL -> 2;
                    case IF -> 3;
                    default -> 1;
                };
        // Only an equation may hold new(...).
        return operator == Operator.NEW
                ? formula(depth)
                : Expressions.operation(
                        operator,
                        Stream.generate(() -> formula(depth - 1)).limit(arity).toList());
    }
}
