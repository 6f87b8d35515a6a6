package org.epifold.exchange.internal;

import java.util.Arrays;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.epifold.expression.Expressions;
import org.epifold.model.Constant;
import org.epifold.model.Expression;
import org.epifold.model.Operator;

/** Builds expressions from copies of others, without terms of 0 and factors of 1. */
final class Terms {
    private Terms() {}

    static Expression of(Operator operator, Expression... operands) {
        return Expressions.operation(
                operator, Arrays.stream(operands).map(Terms::free).toList());
    }

    static Expression sum(List<Expression> terms) {
        return join(Operator.SUM, terms, 0);
    }

    static Expression product(List<Expression> factors) {
        return factors.stream().anyMatch(factor -> is(factor, 0))
                ? Expressions.constant(0)
                : join(Operator.PRODUCT, factors, 1);
    }

    static Expression times(Expression... factors) {
        return product(List.of(factors));
    }

    static Expression negate(Expression x) {
        return x instanceof Constant constant ? Expressions.constant(0 - constant.getValue()) : of(Operator.NEGATE, x);
    }

    static Expression minus(Expression x, Expression y) {
        return is(y, 0) ? x : sum(List.of(x, of(Operator.NEGATE, y)));
    }

    static boolean is(Expression x, double value) {
        return x instanceof Constant constant && constant.getValue() == value;
    }

    private static Expression join(Operator operator, List<Expression> operands, double neutral) {
        Expression[] kept =
                operands.stream().filter(operand -> !is(operand, neutral)).toArray(Expression[]::new);
        if (kept.length < 2) {
            return kept.length == 0 ? Expressions.constant(neutral) : free(kept[0]);
        }
        return of(operator, kept);
    }

    private static Expression free(Expression x) {
        return EcoreUtil.copy(x);
    }
}
