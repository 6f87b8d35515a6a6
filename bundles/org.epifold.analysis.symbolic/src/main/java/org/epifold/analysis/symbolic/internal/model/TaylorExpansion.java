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
import org.epifold.expression.Expressions;
import org.epifold.expression.Interpreter;
import org.epifold.model.Compartment;
import org.epifold.model.Expression;
import org.epifold.model.Flow;
import org.epifold.model.Operation;
import org.epifold.model.Operator;
import org.epifold.model.Reference;
import org.epifold.model.Symbol;
import org.epifold.numerics.tape.Elementary;
import org.epifold.numerics.tape.Tangents;
import org.epifold.numerics.tape.Tangents.Dual;

/**
 * Expressions along a line x + ε u, with their derivatives by ε at 0: a series is a dual number of dual numbers. Only
 * values on the state x are ever formed, so exp(-k I) or min(I, beds) has rational coefficients where I is 0.
 */
final class TaylorExpansion {
    private final SymbolicModel model;
    private final Algebra algebra;
    private final Tangents<Fraction> first;
    private final Tangents<Dual<Fraction>> second;
    private final List<Fraction> state;
    private final List<Fraction> direction;
    private final int order;
    private final Map<Symbol, Dual<Dual<Fraction>>> definitions = new HashMap<>();

    /** Up to the first or the second power of ε. */
    TaylorExpansion(SymbolicModel model, List<Fraction> state, List<Fraction> direction, int order) {
        this.model = model;
        this.state = state;
        this.direction = direction;
        this.order = order;
        algebra = model.algebra();
        first = new Tangents<>(new ExactArithmetic(model.variables()));
        second = new Tangents<>(first);
    }

    /** The coefficient of a power of ε in the rate of a flow. */
    Fraction coefficient(Flow flow, int power) {
        Fraction derivative = derivative(of(flow.getRate()), power);
        return model.variables().reduce(power == 2 ? derivative.over(algebra.number(2)) : derivative);
    }

    private Dual<Dual<Fraction>> of(Expression expression) {
        if (Expressions.symbols(expression).stream().noneMatch(Compartment.class::isInstance)) {
            return constant(model.value(expression));
        } else if (expression instanceof Operation operation) {
            return of(operation.getOperator(), operation.getOperands());
        }
        Symbol symbol = ((Reference) expression).getSymbol();
        Expression meaning = model.system().meaning(symbol);
        if (meaning != null) {
            var known = definitions.get(symbol);
            known = known == null ? of(meaning) : known;
            definitions.put(symbol, known);
            return known;
        }
        int i = model.system().position(symbol);
        return series(k -> k == 0 ? state.get(i) : k == 1 ? direction.get(i) : algebra.zero());
    }

    /** A corner is decided by the whole series, and a branch that is not taken may have no value. */
    private Dual<Dual<Fraction>> of(Operator operator, List<Expression> operands) {
        if (operator == Operator.IF) {
            return of(operands.get(holds(operands.get(0)) ? 1 : 2));
        }
        var x = operands.stream().map(this::of).toList();
        var u = x.get(0);
        return switch (operator) {
            case SUM ->
                series(k ->
                        algebra.sum(x.stream().map(term -> derivative(term, k)).toList()));
            case DIVIDE -> second.multiply(u, power(x.get(1), algebra.number(-1)));
            case POWER ->
                IntStream.rangeClosed(1, order)
                                .allMatch(k -> derivative(x.get(1), k).isZero())
                        ? power(u, derivative(x.get(1), 0))
                        : second.apply(Elementary.EXP, second.multiply(x.get(1), second.apply(Elementary.LOG, u)));
            case SQRT -> power(u, algebra.number(0.5));
            case MIN -> x.stream().reduce((a, b) -> compare(a, b) <= 0 ? a : b).orElseThrow();
            case MAX -> x.stream().reduce((a, b) -> compare(a, b) >= 0 ? a : b).orElseThrow();
            case ABS -> second.multiply(u, second.constant(sign(u)));
            case LESS, LESS_EQUAL, GREATER, GREATER_EQUAL, EQUAL, NOT_EQUAL ->
                second.constant(Interpreter.apply(operator, compare(u, x.get(1)), 0));
            case AND, OR, NOT ->
                second.constant(Interpreter.apply(
                        operator, x.stream().mapToDouble(this::sign).toArray()));
            case FLOOR, CEIL, FACTORIAL ->
                throw NoFormula.because(
                        "the algebra does not differentiate " + operator.name().toLowerCase(Locale.ROOT));
            default -> Interpreter.apply(second, operator, x);
        };
    }

    /** A test on parameters alone is taken apart too, so that the condition names the quantities it compares. */
    private boolean holds(Expression test) {
        return sign(test instanceof Operation x ? of(x.getOperator(), x.getOperands()) : of(test)) != 0;
    }

    private int compare(Dual<Dual<Fraction>> a, Dual<Dual<Fraction>> b) {
        return sign(second.add(a, second.negate(b)));
    }

    /** The sign for small ε above 0: the side of a corner on which the first cases lie. */
    private int sign(Dual<Dual<Fraction>> series) {
        return IntStream.rangeClosed(0, order)
                .mapToObj(k -> derivative(series, k))
                .filter(derivative -> !derivative.isZero())
                .findFirst()
                .map(model::decide)
                .orElse(0);
    }

    private Dual<Dual<Fraction>> power(Dual<Dual<Fraction>> u, Fraction exponent) {
        Fraction base = derivative(u, 0);
        if (!base.isZero()) {
            // As b^p (u / b)^p, so that b^p is the only atom, and not b^(p - 1) another.
            var growth = second.power(second.divide(u, constant(base)), constant(exponent));
            return second.multiply(constant(first.numbers().power(base, exponent)), growth);
        }
        double size = exponent.isNumber() ? exponent.coefficient().doubleValue() : Double.NaN;
        if (size > order) {
            return second.constant(0);
        } else if (size >= 0 && size == Math.rint(size)) {
            return Interpreter.apply(second, Operator.PRODUCT, Collections.nCopies((int) size, u));
        }
        throw NoFormula.because("a root or a quotient in a rate has no " + (order == 1 ? "" : "second ")
                + "derivative at the disease-free state");
    }

    private static Dual<Dual<Fraction>> constant(Fraction value) {
        return new Dual<>(new Dual<>(value, null), null);
    }

    private Dual<Dual<Fraction>> series(IntFunction<Fraction> derivative) {
        Dual<Fraction> line = new Dual<>(derivative.apply(0), derivative.apply(1));
        return new Dual<>(line, order == 1 ? null : new Dual<>(first.slope(line), derivative.apply(2)));
    }

    private Fraction derivative(Dual<Dual<Fraction>> series, int k) {
        return k == 0 ? series.value().value() : first.slope(k == 1 ? series.value() : second.slope(series));
    }
}
