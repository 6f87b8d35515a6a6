package org.epifold.sbml.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.epifold.expression.Expressions;
import org.epifold.model.Constant;
import org.epifold.model.Expression;
import org.epifold.model.Operation;
import org.epifold.model.Operator;
import org.epifold.model.Reference;

/** Builds expressions as a person would write them: flat sums and products, and no factor of 1. */
final class Arithmetic {
    private static final int MOST_MOVED = 500;

    private Arithmetic() {}

    static Expression sum(List<Expression> terms) {
        List<Expression> flat = new ArrayList<>();
        terms.forEach(term -> flat.addAll(flattened(term, Operator.SUM)));
        flat.removeIf(term -> is(term, 0));
        return join(Operator.SUM, flat, 0);
    }

    static Expression product(List<Expression> factors) {
        List<Expression> flat = new ArrayList<>();
        factors.forEach(factor -> flat.addAll(flattened(factor, Operator.PRODUCT)));
        flat.removeIf(factor -> is(factor, 1));
        return join(Operator.PRODUCT, flat, 1);
    }

    static Expression times(Expression x, Expression y) {
        if (y instanceof Reference && x instanceof Operation quotient && quotient.getOperator() == Operator.DIVIDE) {
            if (same(quotient.getOperands().get(1), y)) {
                return quotient.getOperands().get(0);
            }
        }
        return product(List.of(x, y));
    }

    static Expression negate(Expression x) {
        if (x instanceof Constant constant) {
            return Expressions.constant(0 - constant.getValue());
        }
        return isNegated(x) ? ((Operation) x).getOperands().get(0) : Expressions.operation(Operator.NEGATE, x);
    }

    static Expression minus(Expression x, Expression y) {
        List<Expression> terms = new ArrayList<>(flattened(x, Operator.SUM));
        // Generated rate laws hold 1 + z - 1, which in floating point loses a small z.
        int same = IntStream.range(0, terms.size())
                .filter(i -> y instanceof Constant constant
                        && Double.isFinite(constant.getValue())
                        && is(terms.get(i), constant.getValue()))
                .findFirst()
                .orElse(-1);
        if (same >= 0) {
            terms.remove(same);
        } else if (!is(y, 0)) {
            terms.add(Expressions.operation(Operator.NEGATE, y));
        }
        return sum(terms);
    }

    static Expression divide(Expression x, Expression y) {
        return is(y, 1) ? x : Expressions.operation(Operator.DIVIDE, x, y);
    }

    /** Divides by the size of a compartment, which cancels where the rate has it as a factor. */
    static Expression perSize(Expression x, Expression size) {
        if (x instanceof Operation quotient && quotient.getOperator() == Operator.DIVIDE) {
            List<Expression> sides = List.copyOf(quotient.getOperands());
            if (parts(sides.get(0), Operator.PRODUCT).stream().anyMatch(factor -> same(factor, size))) {
                return divide(perSize(sides.get(0), size), sides.get(1));
            }
        }
        List<Expression> factors = parts(x, Operator.PRODUCT);
        for (int i = 0; i < factors.size(); i++) {
            if (same(factors.get(i), size)) {
                factors.remove(i);
                return product(factors);
            }
        }
        return is(x, 0) ? x : divide(x, size);
    }

    /** A long one stays whole, since EMF takes quadratic time to move its operands. */
    private static List<Expression> flattened(Expression x, Operator operator) {
        return x instanceof Operation operation && operation.getOperands().size() > MOST_MOVED
                ? List.of(x)
                : parts(x, operator);
    }

    /** The operands if it is such an operation, and otherwise itself. */
    static List<Expression> parts(Expression x, Operator operator) {
        return x instanceof Operation operation && operation.getOperator() == operator
                ? new ArrayList<>(operation.getOperands())
                : new ArrayList<>(List.of(x));
    }

    static boolean is(Expression x, double value) {
        return x instanceof Constant constant && constant.getValue() == value;
    }

    static boolean isNegated(Expression x) {
        return x instanceof Operation operation && operation.getOperator() == Operator.NEGATE;
    }

    static Expression copy(Expression x) {
        return EcoreUtil.copy(x);
    }

    private static boolean same(Expression x, Expression y) {
        return x instanceof Reference a && y instanceof Reference b && a.getSymbol() == b.getSymbol();
    }

    private static Expression join(Operator operator, List<Expression> operands, double empty) {
        if (operands.size() < 2) {
            return operands.isEmpty() ? Expressions.constant(empty) : operands.get(0);
        }
        return Expressions.operation(operator, operands);
    }
}
