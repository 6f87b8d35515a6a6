package org.epifold.language.internal.expand;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.fraction.BigFraction;
import org.epifold.expression.Interpreter;
import org.epifold.language.internal.Fault;
import org.epifold.language.internal.tree.Term;
import org.epifold.model.AgeArgument;
import org.epifold.model.Compartment;
import org.epifold.model.Constant;
import org.epifold.model.Expression;
import org.epifold.model.Operation;
import org.epifold.model.Parameter;
import org.epifold.model.Reference;
import org.epifold.model.Symbol;
import org.jspecify.annotations.Nullable;

/** Works out the numbers that shape the model: ends of indices and subscripts. What they rest on is structural. */
final class Sizes {
    private final Map<String, Double> settings = new HashMap<>();
    private final Function<Symbol, Expression> definitions;
    private final Budget budget;
    private final Map<Symbol, Double> known = new IdentityHashMap<>();
    private final Map<Symbol, Optional<BigFraction>> fractions = new IdentityHashMap<>();
    private final List<Symbol> open = new ArrayList<>();

    Sizes(Map<String, Double> settings, Function<Symbol, Expression> definitions, Budget budget) {
        settings.forEach((name, value) -> this.settings.put(name.replace(" ", ""), value));
        this.definitions = definitions;
        this.budget = budget;
    }

    /** The value that the user set for a parameter, or null. */
    @Nullable
    Double setting(Symbol symbol) {
        return symbol instanceof Parameter ? settings.get(symbol.getName().replace(" ", "")) : null;
    }

    /** Whether an expression holds only numbers and what already shapes the model. */
    boolean isFixed(Expression expression) {
        if (expression instanceof Operation operation) {
            return operation.getOperands().stream().allMatch(this::isFixed);
        }
        return expression instanceof Constant
                || (expression instanceof Reference reference && known.containsKey(reference.getSymbol()));
    }

    /** The value of a test that is fixed. In doubles, 3 * 0.1 > 0.3 would hold. */
    double decide(Expression test, Term place) {
        double rounded = value(test, place);
        return fraction(test).map(number -> (double) Fractions.sign(number)).orElse(rounded);
    }

    /** Of an expression whose {@link #value} has been worked out. */
    private Optional<BigFraction> fraction(Expression expression) {
        return new Interpreter<>(
                        Fractions.ARITHMETIC,
                        leaf -> fractions.getOrDefault(((Reference) leaf).getSymbol(), Optional.<BigFraction>empty()))
                .evaluate(expression);
    }

    double value(Expression expression, Term place) {
        if (expression instanceof Constant constant) {
            return constant.getValue();
        } else if (expression instanceof Operation operation) {
            budget.descend(1, place);
            double[] x = new double[operation.getOperands().size()];
            for (int i = 0; i < x.length; i++) {
                x[i] = value(operation.getOperands().get(i), place);
            }
            budget.ascend(1);
            return Interpreter.apply(operation.getOperator(), x);
        } else if (expression instanceof Reference reference && !(reference.getSymbol() instanceof Compartment)) {
            return value(reference.getSymbol(), place);
        }
        String what = expression instanceof Reference reference
                ? "the compartment " + reference.getSymbol().getName()
                : expression instanceof AgeArgument ? "age" : "time";
        throw new Fault(
                "wrong-shape",
                "A subscript or the end of an index cannot depend on " + what + ". Use numbers and parameters.",
                expression.getSource());
    }

    private double value(Symbol symbol, Term place) {
        Double value = known.containsKey(symbol) ? known.get(symbol) : setting(symbol);
        if (value == null) {
            if (open.contains(symbol)) {
                throw Dependencies.cycle(open.subList(open.indexOf(symbol), open.size()));
            }
            open.add(symbol);
            try {
                budget.descend(2, place);
                Expression definition = definitions.apply(symbol);
                value = value(definition, place);
                fractions.put(symbol, fraction(definition));
                budget.ascend(2);
            } finally {
                open.remove(open.size() - 1);
            }
        }
        known.put(symbol, value);
        if (!fractions.containsKey(symbol)) {
            fractions.put(symbol, Fractions.ARITHMETIC.constant(value));
        }
        if (symbol instanceof Parameter parameter) {
            parameter.setStructural(true);
        }
        return value;
    }
}
