package org.epifold.analysis.symbolic.internal.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.epifold.analysis.symbolic.internal.algebra.Fraction;
import org.epifold.analysis.symbolic.internal.algebra.NoFormula;
import org.epifold.model.Constant;
import org.epifold.model.Expression;
import org.epifold.model.Operation;
import org.epifold.model.Operator;
import org.epifold.model.Parameter;
import org.epifold.model.Reference;
import org.epifold.model.Symbol;

/** Turns expressions into fractions. */
public final class Translation {
    private final SymbolicModel model;
    private final BiFunction<Operator, List<Fraction>, Fraction> irrational;
    private final Map<Symbol, Fraction> symbols = new HashMap<>();

    /**
     * For a model.
     *
     * @param irrational gives what stands for an operation whose value is not rational
     */
    public Translation(SymbolicModel model, BiFunction<Operator, List<Fraction>, Fraction> irrational) {
        this.model = model;
        this.irrational = irrational;
    }

    public Fraction of(Expression expression) {
        if (expression instanceof Constant constant) {
            return model.algebra().number(constant.getValue());
        } else if (expression instanceof Reference reference) {
            return of(reference.getSymbol());
        } else if (expression instanceof Operation operation) {
            return of(operation.getOperator(), operation.getOperands());
        }
        throw NoFormula.because("a rate depends on time");
    }

    /** Fractions that sum to an expression, split where it is written as a sum that holds compartments. */
    public List<Fraction> terms(Expression expression) {
        Fraction whole = of(expression);
        if (expression instanceof Operation operation && whole.has(model.compartments())) {
            List<Expression> operands = operation.getOperands();
            if (operation.getOperator() == Operator.SUM || operation.getOperator() == Operator.NEW) {
                return operands.stream().flatMap(x -> terms(x).stream()).toList();
            }
        }
        return whole.isZero() ? List.of() : List.of(whole);
    }

    private Fraction of(Symbol symbol) {
        Fraction value = symbols.get(symbol);
        if (value == null) {
            Expression meaning = model.system().meaning(symbol);
            if (symbol instanceof Parameter parameter) {
                value = SymbolicModel.follows(model.scenario(), parameter)
                        ? of(parameter.getValue())
                        : model.parameter(parameter);
            } else if (meaning != null) {
                value = of(meaning);
            } else {
                value = model.algebra().variable(model.system().position(symbol));
            }
            symbols.put(symbol, value);
        }
        return value;
    }

    private Fraction of(Operator operator, List<Expression> operands) {
        if (operator == Operator.IF) {
            Fraction test = of(operands.get(0));
            if (test.isNumber()) {
                return of(operands.get(test.isZero() ? 2 : 1));
            }
        }
        List<Fraction> x = operands.stream().map(this::of).toList();
        Fraction value = model.variables().rational(operator, x);
        if (value == null) {
            return irrational.apply(operator, x);
        }
        if (operator == Operator.SUM && !value.has(model.compartments())) {
            model.notation().keep(value);
        }
        return value;
    }
}
