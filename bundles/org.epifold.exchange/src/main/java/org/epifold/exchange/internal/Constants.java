package org.epifold.exchange.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.expression.Expressions;
import org.epifold.model.Constant;
import org.epifold.model.Expression;
import org.epifold.model.ModelFactory;
import org.epifold.model.Operation;
import org.epifold.model.Operator;
import org.epifold.numerics.tape.Evaluator;

/**
 * Works out those parts of formulas that hold only numbers and that another language may not compute as doubles.
 * Python takes them as integers or raises an exception, and gfortran refuses an underflow or a negative base. Ordinary
 * ones, such as log(2) / 7, stay as they were written.
 */
final class Constants {
    private static final double LARGEST_ORDINARY = 1e15;

    private Constants() {}

    /** Changes the formulas in their containers. */
    static void fold(List<Expression> formulas) {
        List<Expression> parts = new ArrayList<>();
        formulas.forEach(formula -> collect(formula, parts));
        CompiledSystem system = CompiledSystem.of(ModelFactory.eINSTANCE.createModel());
        Evaluator evaluator = system.values(parts).evaluate();
        Map<Expression, Double> values = new HashMap<>();
        for (int i = 0; i < parts.size(); i++) {
            values.put(parts.get(i), evaluator.output(i));
        }
        for (int i = parts.size() - 1; i >= 0; i--) {
            if (parts.get(i) instanceof Operation operation && isAwkward(operation, values)) {
                EcoreUtil.replace(operation, Expressions.constant(evaluator.output(i)));
            }
        }
    }

    static boolean isConstant(Expression expression) {
        return collect(expression, new ArrayList<>());
    }

    /** Adds the constant parts, each after its operands, and says whether the whole is one. */
    private static boolean collect(Expression expression, List<Expression> parts) {
        boolean constant = expression instanceof Constant || expression instanceof Operation;
        if (expression instanceof Operation operation) {
            for (Expression operand : operation.getOperands()) {
                constant &= collect(operand, parts);
            }
        }
        if (constant) {
            parts.add(expression);
        }
        return constant;
    }

    private static boolean isAwkward(Operation operation, Map<Expression, Double> values) {
        return !isOrdinary(Objects.requireNonNull(values.get(operation)))
                || operation.getOperands().stream()
                        .map(values::get)
                        .anyMatch(x -> !isOrdinary(x) || (x < 0 && operation.getOperator() == Operator.POWER));
    }

    private static boolean isOrdinary(double value) {
        return Math.abs(value) < LARGEST_ORDINARY && Math.abs(value) > 1 / LARGEST_ORDINARY;
    }
}
