package org.epifold.sbml.internal;

import static org.epifold.expression.Expressions.constant;
import static org.epifold.expression.Expressions.operation;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.epifold.expression.Expressions;
import org.epifold.model.Constant;
import org.epifold.model.Expression;
import org.epifold.model.Operation;
import org.epifold.model.Operator;
import org.sbml.jsbml.ASTNode;

/** The operators of MathML in terms of the graph's. */
final class MathOperators {
    /** The most pieces that become one chain of {@code if}. */
    static final int LONGEST_CHAIN = 32;

    /** The value in SBML level 3. */
    private static final double AVOGADRO = 6.02214179e23;

    private MathOperators() {}

    /**
     * Applies an operator.
     *
     * @throws IllegalArgumentException if it does not take so many operands
     */
    static Expression apply(ASTNode.Type type, List<Expression> x) {
        return switch (type) {
            case CONSTANT_E -> operation(Operator.EXP, constant(1));
            case CONSTANT_PI -> constant(Math.PI);
            case CONSTANT_TRUE -> constant(1);
            case CONSTANT_FALSE -> constant(0);
            case NAME_AVOGADRO -> constant(AVOGADRO);
            case PLUS -> Arithmetic.sum(x);
            case TIMES -> Arithmetic.product(x);
            case MINUS -> x.size() == 1 ? Expressions.negate(x.get(0)) : Arithmetic.minus(two(x).get(0), x.get(1));
            case DIVIDE -> Expressions.divide(two(x).get(0), x.get(1));
            case POWER, FUNCTION_POWER -> operation(Operator.POWER, two(x));
            case FUNCTION_ROOT -> x.size() == 1 ? operation(Operator.SQRT, x) : root(two(x).get(0), x.get(1));
            case FUNCTION_LOG -> x.size() == 1 ? operation(Operator.LOG10, x) : log(two(x).get(0), x.get(1));
            case FUNCTION_LN -> operation(Operator.LOG, one(x));
            case FUNCTION_CEILING -> operation(Operator.CEIL, one(x));
            case FUNCTION_MIN -> several(Operator.MIN, x);
            case FUNCTION_MAX -> several(Operator.MAX, x);
            case FUNCTION_QUOTIENT -> quotient(two(x).get(0), x.get(1));
            case FUNCTION_REM -> remainder(two(x).get(0), x.get(1));
            case FUNCTION_PIECEWISE -> piecewise(x);
            case RELATIONAL_EQ -> chain(Operator.EQUAL, x);
            case RELATIONAL_NEQ -> operation(Operator.NOT_EQUAL, two(x));
            case RELATIONAL_LT -> chain(Operator.LESS, x);
            case RELATIONAL_LEQ -> chain(Operator.LESS_EQUAL, x);
            case RELATIONAL_GT -> chain(Operator.GREATER, x);
            case RELATIONAL_GEQ -> chain(Operator.GREATER_EQUAL, x);
            case LOGICAL_AND -> x.isEmpty() ? constant(1) : several(Operator.AND, x);
            case LOGICAL_OR -> x.isEmpty() ? constant(0) : several(Operator.OR, x);
            case LOGICAL_NOT -> operation(Operator.NOT, one(x));
            case LOGICAL_XOR -> odd(x);
            case LOGICAL_IMPLIES -> operation(Operator.OR, operation(Operator.NOT, two(x).get(0)), x.get(1));
            default -> elementary(type.name().replace("FUNCTION_", ""), one(x));
        };
    }

    private static Expression elementary(String name, Expression x) {
        boolean inverse = name.startsWith("ARC");
        String stem = inverse ? name.substring(3) : name;
        String direct = stem.replace("SEC", "COS").replace("CSC", "SIN").replace("COT", "TAN");
        Operator operator = Operator.get(inverse ? "A" + direct : direct);
        if (operator == null || !name.matches("(ARC)?(SIN|COS|TAN|SEC|CSC|COT)H?|ABS|EXP|FLOOR|FACTORIAL")) {
            throw new IllegalArgumentException("it cannot stand here");
        } else if (direct.equals(stem)) {
            return operation(operator, x);
        }
        return inverse ? operation(operator, reciprocal(x)) : reciprocal(operation(operator, x));
    }

    private static Expression reciprocal(Expression x) {
        return Expressions.divide(constant(1), x);
    }

    private static Expression root(Expression degree, Expression x) {
        return Expressions.is(degree, 2)
                ? operation(Operator.SQRT, x)
                : operation(Operator.POWER, x, reciprocal(degree));
    }

    private static Expression log(Expression base, Expression x) {
        return Expressions.is(base, 10)
                ? operation(Operator.LOG10, x)
                : Expressions.divide(operation(Operator.LOG, x), operation(Operator.LOG, base));
    }

    /** Rounded toward zero. */
    private static Expression quotient(Expression x, Expression y) {
        Expression ratio = Expressions.divide(x, y);
        return operation(
                Operator.IF,
                operation(Operator.LESS, Expressions.copy(ratio), constant(0)),
                operation(Operator.CEIL, Expressions.copy(ratio)),
                operation(Operator.FLOOR, ratio));
    }

    private static Expression remainder(Expression x, Expression y) {
        Expression whole = quotient(Expressions.copy(x), Expressions.copy(y));
        return Arithmetic.minus(x, Arithmetic.times(whole, y));
    }

    /** Where no piece holds and there is no otherwise, the value is undefined. */
    private static Expression piecewise(List<Expression> x) {
        if (x.size() / 2 > LONGEST_CHAIN) {
            return piecewise(grouped(x));
        }
        Expression rest = x.size() % 2 == 1 ? x.get(x.size() - 1) : constant(Double.NaN);
        for (int i = x.size() / 2 * 2 - 2; i >= 0; i -= 2) {
            rest = operation(Operator.IF, x.get(i + 1), x.get(i), rest);
        }
        return rest;
    }

    /** Each run of pieces as one piece, which holds if any of them does. A value for each day then nests little. */
    private static List<Expression> grouped(List<Expression> x) {
        int end = x.size() / 2 * 2;
        List<Expression> groups = new ArrayList<>();
        for (int from = 0; from < end; from += 2 * LONGEST_CHAIN) {
            int to = Math.min(end, from + 2 * LONGEST_CHAIN);
            List<Expression> tests = new ArrayList<>();
            for (int i = from + 1; i < to; i += 2) {
                tests.add(Expressions.copy(x.get(i)));
            }
            // Where no other piece of the run holds, its last one does.
            groups.add(piecewise(x.subList(from, to - 1)));
            groups.add(any(tests));
        }
        groups.addAll(x.subList(end, x.size()));
        return groups;
    }

    /** Of t < 1, t < 2 and t < 3, the last says it all. */
    private static Expression any(List<Expression> tests) {
        Expression last = tests.get(tests.size() - 1);
        return tests.stream().allMatch(test -> implies(test, last)) ? last : several(Operator.OR, tests);
    }

    private static boolean implies(Expression test, Expression other) {
        if (test instanceof Operation one
                && other instanceof Operation two
                && one.getOperator() == two.getOperator()
                && one.getOperands().size() == 2
                && two.getOperands().size() == 2
                && one.getOperands().get(1) instanceof Constant bound
                && two.getOperands().get(1) instanceof Constant wider
                && EcoreUtil.equals(one.getOperands().get(0), two.getOperands().get(0))) {
            return switch (one.getOperator()) {
                case LESS, LESS_EQUAL -> bound.getValue() <= wider.getValue();
                case GREATER, GREATER_EQUAL -> bound.getValue() >= wider.getValue();
                default -> false;
            };
        }
        return false;
    }

    private static Expression chain(Operator comparison, List<Expression> x) {
        List<Expression> links = new ArrayList<>();
        for (int i = 1; i < x.size(); i++) {
            links.add(operation(comparison, i == 1 ? x.get(0) : Expressions.copy(x.get(i - 1)), x.get(i)));
        }
        return several(Operator.AND, links);
    }

    private static Expression odd(List<Expression> x) {
        Expression odd = constant(0);
        for (Expression next : x) {
            odd = operation(Operator.NOT_EQUAL, operation(Operator.NOT, odd), operation(Operator.NOT, next));
        }
        return odd;
    }

    private static Expression several(Operator operator, List<Expression> x) {
        if (x.isEmpty()) {
            throw new IllegalArgumentException("it has too few operands");
        }
        return x.size() == 1 ? x.get(0) : operation(operator, x);
    }

    private static Expression one(List<Expression> x) {
        if (x.size() != 1) {
            throw new IllegalArgumentException("it takes one operand, but has " + x.size());
        }
        return x.get(0);
    }

    private static List<Expression> two(List<Expression> x) {
        if (x.size() != 2) {
            throw new IllegalArgumentException("it takes two operands, but has " + x.size());
        }
        return x;
    }
}
