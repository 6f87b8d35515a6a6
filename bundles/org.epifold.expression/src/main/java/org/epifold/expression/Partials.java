package org.epifold.expression;

import static org.epifold.expression.Expressions.constant;
import static org.epifold.expression.Expressions.is;
import static org.epifold.expression.Expressions.operation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.epifold.model.Constant;
import org.epifold.model.Expression;
import org.epifold.model.Operation;
import org.epifold.model.Operator;
import org.epifold.model.Reference;
import org.epifold.model.Symbol;
import org.epifold.numerics.tape.Arithmetic;
import org.epifold.numerics.tape.Elementary;
import org.epifold.numerics.tape.Tangents;

/** The derivatives of a formula with respect to the symbols that it names, by the rules of {@link Tangents}.  */
public final class Partials {
    private static final Tangents<Supplier<Expression>> RULES = new Tangents<>(new Formulas());

    private Partials() {}

    /** For each symbol that passes the test and on which the formula depends. A let is not looked into. */
    public static Map<Symbol, Expression> of(Expression formula, Predicate<Symbol> varies) {
        Map<Symbol, Expression> partials = new LinkedHashMap<>();
        if (formula instanceof Reference reference && varies.test(reference.getSymbol())) {
            partials.put(reference.getSymbol(), constant(1));
        } else if (formula instanceof Operation operation) {
            // The derivatives of the operands by their places. Most symbols of a long sum are in only one term.
            Map<Symbol, Map<Integer, Expression>> inner = new LinkedHashMap<>();
            for (int i = 0; i < operation.getOperands().size(); i++) {
                int place = i;
                of(operation.getOperands().get(i), varies)
                        .forEach((symbol, slope) -> inner.computeIfAbsent(symbol, key -> new LinkedHashMap<>())
                                .put(place, slope));
            }
            inner.forEach((symbol, slopes) -> partials.put(symbol, chain(operation, slopes)));
            partials.values().removeIf(partial -> is(partial, 0));
        }
        return partials;
    }

    private static Expression chain(Operation operation, Map<Integer, Expression> slopes) {
        if (operation.getOperator() == Operator.SUM) {
            return Expressions.sum(List.copyOf(slopes.values()));
        }
        List<Tangents.Dual<Supplier<Expression>>> x = new ArrayList<>();
        for (Expression operand : operation.getOperands()) {
            Expression slope = slopes.get(x.size());
            x.add(new Tangents.Dual<>(() -> operand, slope == null ? null : () -> slope));
        }
        return RULES.slope(Interpreter.apply(RULES, operation.getOperator(), x)).get();
    }

    /** Formulas as numbers. Each is built only when it is asked for, since most values are no part of a derivative. */
    private static final class Formulas implements Arithmetic<Supplier<Expression>> {
        @Override
        public Supplier<Expression> constant(double value) {
            return () -> Expressions.constant(value);
        }

        @Override
        public Supplier<Expression> add(Supplier<Expression> x, Supplier<Expression> y) {
            return () -> {
                Expression a = x.get();
                Expression b = y.get();
                return a instanceof Constant p && b instanceof Constant q
                        ? Expressions.constant(p.getValue() + q.getValue())
                        : Expressions.sum(a, b);
            };
        }

        @Override
        public Supplier<Expression> negate(Supplier<Expression> x) {
            return () -> Expressions.negate(x.get());
        }

        /** The derivative of x^0 is 0 even where its other factor, 1 / x, is undefined. */
        @Override
        public Supplier<Expression> multiply(Supplier<Expression> x, Supplier<Expression> y) {
            return () -> {
                Expression a = x.get();
                return is(a, 0) ? Expressions.constant(0) : Expressions.product(a, y.get());
            };
        }

        @Override
        public Supplier<Expression> divide(Supplier<Expression> x, Supplier<Expression> y) {
            return () -> Expressions.divide(x.get(), y.get());
        }

        @Override
        public Supplier<Expression> power(Supplier<Expression> base, Supplier<Expression> exponent) {
            return () -> operation(Operator.POWER, base.get(), exponent.get());
        }

        @Override
        public Supplier<Expression> apply(Elementary function, Supplier<Expression> x) {
            return () -> function == Elementary.NONZERO
                    ? operation(Operator.NOT_EQUAL, x.get(), Expressions.constant(0))
                    : operation(Operator.valueOf(function.name()), x.get());
        }

        @Override
        public Supplier<Expression> positive(Supplier<Expression> x) {
            return () -> operation(Operator.GREATER, x.get(), Expressions.constant(0));
        }

        @Override
        public Supplier<Expression> select(
                Supplier<Expression> test, Supplier<Expression> then, Supplier<Expression> otherwise) {
            return () -> operation(Operator.IF, test.get(), then.get(), otherwise.get());
        }

        @Override
        public Supplier<Expression> max(Supplier<Expression> x, Supplier<Expression> y) {
            return () -> operation(Operator.MAX, x.get(), y.get());
        }
    }
}
