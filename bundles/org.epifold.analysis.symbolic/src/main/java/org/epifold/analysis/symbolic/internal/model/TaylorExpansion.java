package org.epifold.analysis.symbolic.internal.model;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.epifold.analysis.symbolic.internal.algebra.Algebra;
import org.epifold.analysis.symbolic.internal.algebra.Fraction;
import org.epifold.analysis.symbolic.internal.algebra.NoFormula;
import org.epifold.analysis.symbolic.internal.notation.Variables;
import org.epifold.expression.Expressions;
import org.epifold.expression.Interpreter;
import org.epifold.model.Compartment;
import org.epifold.model.Expression;
import org.epifold.model.Flow;
import org.epifold.model.Operation;
import org.epifold.model.Operator;
import org.epifold.model.Reference;
import org.epifold.model.Symbol;

/**
 * Expressions along a line x + ε u, as the first coefficients of their series in ε. Only values on the state x are ever
 * formed, so exp(-k I) or min(I, beds) has rational coefficients where I is 0.
 */
final class TaylorExpansion {
    private final SymbolicModel model;
    private final Algebra algebra;
    private final Variables variables;
    private final List<Fraction> state;
    private final List<Fraction> direction;
    private final int order;
    private final Map<Symbol, List<Fraction>> definitions = new HashMap<>();

    /** Up to the first or the second power of ε. */
    TaylorExpansion(SymbolicModel model, List<Fraction> state, List<Fraction> direction, int order) {
        this.model = model;
        this.state = state;
        this.direction = direction;
        this.order = order;
        algebra = model.algebra();
        variables = model.variables();
    }

    /** The coefficient of a power of ε in the rate of a flow. */
    Fraction coefficient(Flow flow, int power) {
        return variables.reduce(of(flow.getRate()).get(power));
    }

    private List<Fraction> of(Expression expression) {
        if (Expressions.symbols(expression).stream().noneMatch(Compartment.class::isInstance)) {
            return constant(model.value(expression));
        } else if (expression instanceof Operation operation) {
            return of(operation.getOperator(), operation.getOperands());
        }
        Symbol symbol = ((Reference) expression).getSymbol();
        Expression meaning = model.system().meaning(symbol);
        if (meaning != null) {
            List<Fraction> known = definitions.get(symbol);
            known = known == null ? of(meaning) : known;
            definitions.put(symbol, known);
            return known;
        }
        int i = model.system().position(symbol);
        return series(k -> k == 0 ? state.get(i) : k == 1 ? direction.get(i) : algebra.zero());
    }

    private List<Fraction> of(Operator operator, List<Expression> operands) {
        if (operator == Operator.IF) {
            return of(operands.get(holds(operands.get(0)) ? 1 : 2));
        }
        List<List<Fraction>> x = operands.stream().map(this::of).toList();
        List<Fraction> u = x.get(0);
        return switch (operator) {
            case SUM, NEGATE, NEW ->
                series(k ->
                        variables.apply(operator, x.stream().map(s -> s.get(k)).toList()));
            case PRODUCT -> x.stream().reduce(this::product).orElseThrow();
            case DIVIDE -> product(u, power(x.get(1), algebra.number(-1)));
            case POWER ->
                x.get(1).stream().skip(1).allMatch(Fraction::isZero)
                        ? power(u, x.get(1).get(0))
                        : function(Operator.EXP, product(x.get(1), function(Operator.LOG, u)));
            case SQRT -> power(u, algebra.number(0.5));
            case MIN -> x.stream().reduce((a, b) -> compare(a, b) <= 0 ? a : b).orElseThrow();
            case MAX -> x.stream().reduce((a, b) -> compare(a, b) >= 0 ? a : b).orElseThrow();
            case ABS -> product(u, constant(algebra.number(sign(u))));
            case LESS, LESS_EQUAL, GREATER, GREATER_EQUAL, EQUAL, NOT_EQUAL ->
                constant(algebra.number(Interpreter.apply(operator, new double[] {compare(u, x.get(1)), 0})));
            case AND, OR, NOT ->
                constant(algebra.number(Interpreter.apply(
                        operator, x.stream().mapToDouble(this::sign).toArray())));
            default -> function(operator, u);
        };
    }

    /** A test on parameters alone is taken apart too, so that the condition names the quantities it compares. */
    private boolean holds(Expression test) {
        return sign(test instanceof Operation x ? of(x.getOperator(), x.getOperands()) : of(test)) != 0;
    }

    private int compare(List<Fraction> a, List<Fraction> b) {
        return sign(series(k -> a.get(k).minus(b.get(k))));
    }

    /** The sign for small ε above 0: the side of a corner on which the first cases lie. */
    private int sign(List<Fraction> series) {
        return series.stream()
                .filter(coefficient -> !coefficient.isZero())
                .findFirst()
                .map(model::decide)
                .orElse(0);
    }

    private List<Fraction> power(List<Fraction> u, Fraction exponent) {
        Fraction base = u.get(0);
        if (!base.isZero()) {
            Fraction value = exponent.equals(algebra.number(0.5))
                    ? variables.apply(Operator.SQRT, base)
                    : variables.apply(Operator.POWER, base, exponent);
            Fraction slope = value.times(exponent).over(base);
            return chain(
                    u, value, slope, slope.times(exponent.minus(algebra.one())).over(base));
        }
        double size = exponent.isNumber() ? exponent.coefficient().doubleValue() : Double.NaN;
        if (size > order) {
            return constant(algebra.zero());
        } else if (size >= 0 && size == Math.rint(size)) {
            return Collections.nCopies((int) size, u).stream().reduce(constant(algebra.one()), this::product);
        }
        throw NoFormula.because("a root or a quotient in a rate has no " + (order == 1 ? "" : "second ")
                + "derivative at the disease-free state");
    }

    private List<Fraction> function(Operator operator, List<Fraction> u) {
        Fraction x = u.get(0);
        Fraction y = variables.apply(operator, x);
        Fraction slope =
                switch (operator) {
                    case EXP -> y;
                    case LOG -> x.pow(-1);
                    case LOG10 ->
                        x.times(variables.apply(Operator.LOG, algebra.number(10)))
                                .pow(-1);
                    case SIN -> variables.apply(Operator.COS, x);
                    case COS -> variables.apply(Operator.SIN, x).times(-1);
                    case TAN -> algebra.one().plus(y.pow(2));
                    case ATAN -> algebra.one().plus(x.pow(2)).pow(-1);
                    case SINH -> variables.apply(Operator.COSH, x);
                    case COSH -> variables.apply(Operator.SINH, x);
                    case TANH -> algebra.one().minus(y.pow(2));
                    default ->
                        throw NoFormula.because("the algebra does not differentiate "
                                + operator.name().toLowerCase(Locale.ROOT));
                };
        Fraction bend =
                switch (operator) {
                    case LOG, LOG10 -> slope.over(x).times(-1);
                    case SIN, COS -> y.times(-1);
                    case TAN -> y.times(slope).times(2);
                    case TANH -> y.times(slope).times(-2);
                    case ATAN -> x.times(slope.pow(2)).times(-2);
                    default -> y;
                };
        return chain(u, y, slope, bend);
    }

    /** The series of f(u), from f and its first two derivatives at the constant term of u. */
    private List<Fraction> chain(List<Fraction> u, Fraction value, Fraction slope, Fraction bend) {
        return series(k -> switch (k) {
            case 0 -> value;
            case 1 -> slope.times(u.get(1));
            default -> slope.times(u.get(2)).plus(bend.times(u.get(1).pow(2)).over(algebra.number(2)));
        });
    }

    private List<Fraction> product(List<Fraction> a, List<Fraction> b) {
        return series(k -> algebra.sum(IntStream.rangeClosed(0, k)
                .mapToObj(j -> a.get(j).times(b.get(k - j)))
                .toList()));
    }

    private List<Fraction> constant(Fraction value) {
        return series(k -> k == 0 ? value : algebra.zero());
    }

    private List<Fraction> series(IntFunction<Fraction> coefficient) {
        return IntStream.rangeClosed(0, order).mapToObj(coefficient).toList();
    }
}
