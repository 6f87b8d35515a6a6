package org.epifold.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.epifold.model.Constant;
import org.epifold.model.Expression;
import org.epifold.model.Operation;
import org.epifold.model.Operator;
import org.epifold.numerics.tape.Arithmetic;
import org.epifold.numerics.tape.Elementary;

/**
 * The value of an expression in any kind of number: intervals, exact numbers, or formulas with their derivatives. It
 * reads the tree each time, so a formula that is evaluated often belongs on a tape.
 *
 * @param leaves gives the value of a reference, of time and of an age
 * @param <T> the numbers
 */
public record Interpreter<T>(Arithmetic<T> numbers, Function<Expression, T> leaves) {
    public T evaluate(Expression expression) {
        if (expression instanceof Operation operation) {
            List<T> x = new ArrayList<>();
            for (Expression operand : operation.getOperands()) {
                x.add(evaluate(operand));
            }
            return apply(numbers, operation.getOperator(), x);
        }
        return expression instanceof Constant constant
                ? numbers.constant(constant.getValue())
                : leaves.apply(expression);
    }

    /** One operator. Truth is 1 and falsehood 0, and a tie between extremes is settled as on a tape. */
    public static <T> T apply(Arithmetic<T> n, Operator operator, List<T> x) {
        return switch (operator) {
            case SUM -> x.stream().reduce(n::add).orElseGet(() -> n.constant(0));
            case PRODUCT -> x.stream().reduce(n::multiply).orElseGet(() -> n.constant(1));
            case NEGATE -> n.negate(x.get(0));
            case NEW -> x.get(0);
            case DIVIDE -> n.divide(x.get(0), x.get(1));
            case POWER -> n.power(x.get(0), x.get(1));
            case MIN ->
                n.negate(x.stream().map(n::negate).reduce((a, b) -> n.max(b, a)).orElseThrow());
            case MAX -> x.stream().reduce(n::max).orElseThrow();
            case ABS -> n.max(x.get(0), n.negate(x.get(0)));
            case IF -> n.select(x.get(0), x.get(1), x.get(2));
            case LESS -> n.positive(n.add(x.get(1), n.negate(x.get(0))));
            case GREATER -> n.positive(n.add(x.get(0), n.negate(x.get(1))));
            case NOT_EQUAL -> n.apply(Elementary.NONZERO, n.add(x.get(0), n.negate(x.get(1))));
            case LESS_EQUAL -> not(n, apply(n, Operator.GREATER, x));
            case GREATER_EQUAL -> not(n, apply(n, Operator.LESS, x));
            case EQUAL -> not(n, apply(n, Operator.NOT_EQUAL, x));
            case NOT -> not(n, x.get(0));
            // A later operand may be undefined where an earlier one has decided.
            case AND -> x.stream().reduce(n.constant(1), (a, b) -> n.select(a, n.apply(Elementary.NONZERO, b), a));
            case OR -> x.stream().reduce(n.constant(0), (a, b) -> n.select(a, a, n.apply(Elementary.NONZERO, b)));
            default -> n.apply(Elementary.valueOf(operator.name()), x.get(0));
        };
    }

    /** One operator on plain numbers. They compare as in IEEE 754, so that an undefined one is not less than any. */
    public static double apply(Operator operator, double... x) {
        return switch (operator) {
            case SUM, OR -> reduce(operator, 0, x);
            case PRODUCT, AND -> reduce(operator, 1, x);
            case MIN, MAX -> reduce(operator, x[0], x);
            case NEGATE -> -x[0];
            case NEW -> x[0];
            case DIVIDE -> x[0] / x[1];
            case POWER -> Math.pow(x[0], x[1]);
            case ABS -> Math.abs(x[0]);
            case IF -> x[0] != 0 ? x[1] : x[2];
            case LESS -> truth(x[0] < x[1]);
            case LESS_EQUAL -> truth(x[0] <= x[1]);
            case GREATER -> truth(x[0] > x[1]);
            case GREATER_EQUAL -> truth(x[0] >= x[1]);
            case EQUAL -> truth(x[0] == x[1]);
            case NOT_EQUAL -> truth(x[0] != x[1]);
            case NOT -> truth(x[0] == 0);
            default -> Elementary.valueOf(operator.name()).value(x[0]);
        };
    }

    private static double reduce(Operator operator, double start, double[] operands) {
        double result = start;
        for (double x : operands) {
            result = switch (operator) {
                case SUM -> result + x;
                case PRODUCT -> result * x;
                case MIN -> Math.min(result, x);
                case MAX -> Math.max(result, x);
                case AND -> truth(result != 0 && x != 0);
                default -> truth(result != 0 || x != 0);
            };
        }
        return result;
    }

    private static double truth(boolean holds) {
        return holds ? 1 : 0;
    }

    private static <T> T not(Arithmetic<T> n, T x) {
        return n.select(x, n.constant(0), n.constant(1));
    }
}
