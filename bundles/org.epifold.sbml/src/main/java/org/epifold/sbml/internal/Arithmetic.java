package org.epifold.sbml.internal;

import static org.epifold.expression.Expressions.divide;
import static org.epifold.expression.Expressions.is;
import static org.epifold.expression.Expressions.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.epifold.expression.Expressions;
import org.epifold.model.Constant;
import org.epifold.model.Expression;
import org.epifold.model.Operation;
import org.epifold.model.Operator;
import org.epifold.model.Reference;

/** Undoes what tools do to a rate law: it flattens their nested sums and products, and cancels compartment sizes. */
final class Arithmetic {
    private static final int MOST_MOVED = 500;

    private Arithmetic() {}

    static Expression sum(List<Expression> terms) {
        List<Expression> flat = new ArrayList<>();
        terms.forEach(term -> flat.addAll(flattened(term, Operator.SUM)));
        return Expressions.sum(flat);
    }

    static Expression product(List<Expression> factors) {
        List<Expression> flat = new ArrayList<>();
        factors.forEach(factor -> flat.addAll(flattened(factor, Operator.PRODUCT)));
        return Expressions.product(flat);
    }

    static Expression times(Expression x, Expression y) {
        if (y instanceof Reference && x instanceof Operation quotient && quotient.getOperator() == Operator.DIVIDE) {
            if (same(quotient.getOperands().get(1), y)) {
                return quotient.getOperands().get(0);
            }
        }
        return product(List.of(x, y));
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

    /** Takes it apart to spare a copy of its operands. A long one stays whole, or nesting would take quadratic time. */
    private static List<Expression> flattened(Expression x, Operator operator) {
        if (x instanceof Operation operation
                && operation.getOperator() == operator
                && operation.getOperands().size() <= MOST_MOVED) {
            List<Expression> parts = parts(x, operator);
            operation.getOperands().clear();
            return parts;
        }
        return List.of(x);
    }

    private static boolean same(Expression x, Expression y) {
        return x instanceof Reference a && y instanceof Reference b && a.getSymbol() == b.getSymbol();
    }
}
