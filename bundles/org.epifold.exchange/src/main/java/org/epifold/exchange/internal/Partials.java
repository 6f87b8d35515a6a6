package org.epifold.exchange.internal;

import static org.epifold.expression.Expressions.constant;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.epifold.analysis.AnalysisException;
import org.epifold.model.Constant;
import org.epifold.model.Expression;
import org.epifold.model.Operation;
import org.epifold.model.Operator;
import org.epifold.model.Reference;
import org.epifold.model.Symbol;

/** The derivatives of a formula with respect to the symbols that it names, as formulas. */
final class Partials {
    private Partials() {}

    /** For each symbol that passes the test and on which the formula depends. A let is not looked into. */
    static Map<Symbol, Expression> of(Expression formula, Predicate<Symbol> varies) {
        Map<Symbol, Expression> partials = new LinkedHashMap<>();
        if (formula instanceof Reference reference && varies.test(reference.getSymbol())) {
            partials.put(reference.getSymbol(), constant(1));
        } else if (formula instanceof Operation operation) {
            Map<Symbol, List<Expression>> terms = new LinkedHashMap<>();
            for (int i = 0; i < operation.getOperands().size(); i++) {
                for (Map.Entry<Symbol, Expression> inner :
                        of(operation.getOperands().get(i), varies).entrySet()) {
                    terms.computeIfAbsent(inner.getKey(), key -> new ArrayList<>())
                            .add(chain(operation, i, inner.getValue()));
                }
            }
            terms.forEach((symbol, list) -> partials.put(symbol, Terms.sum(list)));
            partials.values().removeIf(partial -> Terms.is(partial, 0));
        }
        return partials;
    }

    /** The change of an operation when one operand changes by d. */
    private static Expression chain(Operation y, int place, Expression d) {
        List<Expression> others = new ArrayList<>(y.getOperands());
        Expression x = others.remove(place);
        return switch (y.getOperator()) {
            case SUM, NEW -> d;
            case NEGATE -> Terms.negate(d);
            case PRODUCT -> Terms.times(Terms.product(others), d);
            case DIVIDE -> place == 0 ? over(d, others.get(0)) : Terms.negate(over(Terms.times(y, d), x));
            case POWER ->
                place == 0
                        ? Terms.times(others.get(0), Terms.of(Operator.POWER, x, lessOne(others.get(0))), d)
                        : Terms.times(y, logarithm(others.get(0)), d);
            case IF ->
                place == 0
                        ? constant(0)
                        : Terms.of(
                                Operator.IF, others.get(0), place == 1 ? d : constant(0), place == 2 ? d : constant(0));
            case MIN, MAX -> Terms.of(Operator.IF, isFirstExtreme(y, place), d, constant(0));
            case ABS -> Terms.of(Operator.IF, Terms.of(Operator.LESS, x, constant(0)), Terms.negate(d), d);
            case EXP -> Terms.times(y, d);
            case LOG -> over(d, x);
            case LOG10 -> over(d, Terms.times(constant(Math.log(10)), x));
            case SQRT -> over(d, Terms.times(constant(2), y));
            case SIN -> Terms.times(Terms.of(Operator.COS, x), d);
            case COS -> Terms.negate(Terms.times(Terms.of(Operator.SIN, x), d));
            case TAN -> Terms.times(quadratic(1, 1, y), d);
            case ASIN -> over(d, Terms.of(Operator.SQRT, quadratic(1, -1, x)));
            case ACOS -> Terms.negate(over(d, Terms.of(Operator.SQRT, quadratic(1, -1, x))));
            case ATAN -> over(d, quadratic(1, 1, x));
            case SINH -> Terms.times(Terms.of(Operator.COSH, x), d);
            case COSH -> Terms.times(Terms.of(Operator.SINH, x), d);
            case TANH -> Terms.times(quadratic(1, -1, y), d);
            case ASINH -> over(d, Terms.of(Operator.SQRT, quadratic(1, 1, x)));
            case ACOSH -> over(d, Terms.of(Operator.SQRT, quadratic(-1, 1, x)));
            case ATANH -> over(d, quadratic(1, -1, x));
            case FACTORIAL ->
                throw AnalysisException.model(
                        "unsupported",
                        "Fortran has no derivative for the factorial of a value that changes.",
                        y.getSource());
            case LESS, LESS_EQUAL, GREATER, GREATER_EQUAL, EQUAL, NOT_EQUAL, AND, OR, NOT, FLOOR, CEIL -> constant(0);
        };
    }

    /** At a tie only one operand may count. */
    private static Expression isFirstExtreme(Operation y, int place) {
        return Terms.of(
                Operator.AND,
                IntStream.rangeClosed(0, place)
                        .mapToObj(i -> Terms.of(
                                i == place ? Operator.EQUAL : Operator.NOT_EQUAL,
                                y.getOperands().get(i),
                                y))
                        .toArray(Expression[]::new));
    }

    private static Expression lessOne(Expression x) {
        return x instanceof Constant constant ? constant(constant.getValue() - 1) : Terms.minus(x, constant(1));
    }

    /** For the derivative of a power of x, which is 0 if x is. */
    private static Expression logarithm(Expression x) {
        return Terms.of(Operator.LOG, Terms.of(Operator.IF, x, x, constant(1)));
    }

    private static Expression over(Expression x, Expression y) {
        return Terms.of(Operator.DIVIDE, x, y);
    }

    /** a + b x². */
    private static Expression quadratic(double a, double b, Expression x) {
        return Terms.sum(List.of(constant(a), Terms.times(constant(b), x, x)));
    }
}
