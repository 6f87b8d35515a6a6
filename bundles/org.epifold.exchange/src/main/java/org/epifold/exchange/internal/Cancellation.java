package org.epifold.exchange.internal;

import java.util.ArrayList;
import java.util.List;
import org.epifold.model.Definition;
import org.epifold.model.Expression;
import org.epifold.model.Operation;
import org.epifold.model.Operator;
import org.epifold.model.Reference;
import org.jspecify.annotations.Nullable;

/**
 * A form of incidence that loses its digits at a low prevalence, as the call of a function that keeps them: 1 - exp(x),
 * 1 - (1 + x)^k, their negatives, and log(1 + x).
 *
 * @param function expm1, log1p or powm1
 * @param negated whether the form is minus the call
 */
record Cancellation(String function, List<Expression> arguments, boolean negated) {
    static @Nullable Cancellation ofLogarithm(Expression argument) {
        Expression rest = besideOne(argument);
        return rest == null ? null : new Cancellation("log1p", List.of(rest), false);
    }

    /** With {@code throughLets}, the form may be spread over a let, as in 1 - escape. */
    static @Nullable Cancellation ofSum(Expression left, Expression right, boolean throughLets) {
        for (List<Expression> x : List.of(List.of(left, right), List.of(right, left))) {
            Expression first = negative(x.get(0));
            Expression second = negative(x.get(1));
            if (Terms.is(x.get(0), 1) && second != null) {
                return lessOne(second, true, throughLets);
            } else if (Terms.is(x.get(0), -1) || (first != null && Terms.is(first, 1))) {
                return lessOne(x.get(1), false, throughLets);
            }
        }
        return null;
    }

    private static @Nullable Cancellation lessOne(Expression term, boolean negated, boolean throughLets) {
        if (throughLets && term instanceof Reference reference && reference.getSymbol() instanceof Definition let) {
            return lessOne(let.getValue(), negated, false);
        } else if (term instanceof Operation call && call.getOperator() == Operator.EXP) {
            return new Cancellation("expm1", call.getOperands(), negated);
        } else if (term instanceof Operation power && power.getOperator() == Operator.POWER) {
            Expression rest = besideOne(power.getOperands().get(0));
            return rest == null
                    ? null
                    : new Cancellation(
                            "powm1", List.of(rest, power.getOperands().get(1)), negated);
        }
        return null;
    }

    /** The x of -x. */
    private static @Nullable Expression negative(Expression term) {
        return term instanceof Operation negation && negation.getOperator() == Operator.NEGATE
                ? negation.getOperands().get(0)
                : null;
    }

    /** The x of 1 + x. */
    private static @Nullable Expression besideOne(Expression term) {
        if (term instanceof Operation sum && sum.getOperator() == Operator.SUM) {
            List<Expression> rest = new ArrayList<>(sum.getOperands());
            for (int i = 0; i < rest.size(); i++) {
                if (Terms.is(rest.get(i), 1)) {
                    rest.remove(i);
                    return Terms.sum(rest);
                }
            }
        }
        return null;
    }
}
