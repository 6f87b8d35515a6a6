package org.epifold.expression.text;

import static org.epifold.expression.Expressions.is;
import static org.epifold.expression.Expressions.negated;

import java.util.ArrayList;
import java.util.List;
import org.epifold.expression.Expressions;
import org.epifold.model.Definition;
import org.epifold.model.Expression;
import org.epifold.model.Operation;
import org.epifold.model.Operator;
import org.epifold.model.Reference;
import org.jspecify.annotations.Nullable;

/**
 * Forms of incidence that lose their digits at a low prevalence: 1 - exp(x), 1 - (1 + x)^k, their negatives, and
 * log(1 + x). Each becomes a call of expm1, powm1 or log1p, which keeps them.
 */
final class Cancellation {
    private Cancellation() {}

    /** What stands for the logarithm of this, or null. */
    static @Nullable Expression inLogarithm(Expression argument) {
        Expression rest = besideOne(argument);
        return rest == null ? null : new Unexpanded(Unexpanded.Kind.CALL, "log1p", List.of(rest));
    }

    /** The terms, with a call for each such pair. With {@code throughLets}, a let may hide one, as in 1 - escape. */
    static List<Expression> inSum(List<Expression> terms, boolean throughLets) {
        List<Expression> kept = new ArrayList<>();
        for (int i = 0; i < terms.size(); i++) {
            Expression pair = i + 1 < terms.size() ? pair(terms.get(i), terms.get(i + 1), throughLets) : null;
            kept.add(pair == null ? terms.get(i) : pair);
            i += pair == null ? 0 : 1;
        }
        return kept;
    }

    private static @Nullable Expression pair(Expression left, Expression right, boolean throughLets) {
        for (List<Expression> x : List.of(List.of(left, right), List.of(right, left))) {
            Expression first = negated(x.get(0));
            Expression second = negated(x.get(1));
            if (is(x.get(0), 1) && second != null) {
                Expression call = lessOne(second, throughLets);
                return call == null ? null : Expressions.negate(call);
            } else if (is(x.get(0), -1) || (first != null && is(first, 1))) {
                return lessOne(x.get(1), throughLets);
            }
        }
        return null;
    }

    private static @Nullable Expression lessOne(Expression term, boolean throughLets) {
        if (throughLets && term instanceof Reference reference && reference.getSymbol() instanceof Definition let) {
            return lessOne(let.getValue(), false);
        } else if (term instanceof Operation call && call.getOperator() == Operator.EXP) {
            return new Unexpanded(Unexpanded.Kind.CALL, "expm1", call.getOperands());
        } else if (term instanceof Operation power && power.getOperator() == Operator.POWER) {
            Expression rest = besideOne(power.getOperands().get(0));
            return rest == null
                    ? null
                    : new Unexpanded(
                            Unexpanded.Kind.CALL,
                            "powm1",
                            List.of(rest, power.getOperands().get(1)));
        }
        return null;
    }

    /** The x of 1 + x. */
    private static @Nullable Expression besideOne(Expression term) {
        List<Expression> rest = Expressions.parts(term, Operator.SUM);
        for (int i = 0; i < rest.size() && rest.size() > 1; i++) {
            if (is(rest.get(i), 1)) {
                rest.remove(i);
                return Expressions.sum(rest);
            }
        }
        return null;
    }
}
