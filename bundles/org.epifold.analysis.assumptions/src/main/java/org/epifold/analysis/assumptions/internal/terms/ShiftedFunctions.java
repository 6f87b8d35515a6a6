package org.epifold.analysis.assumptions.internal.terms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.epifold.analysis.system.Attribute;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.model.Compartment;
import org.epifold.model.Definition;
import org.epifold.model.Expression;
import org.epifold.model.Model;
import org.epifold.model.Operation;
import org.epifold.model.Operator;
import org.epifold.numerics.tape.Evaluator;

/**
 * The differences, such as {@code 1 - exp(-c * I)}, that shift a function so that it is 0 when nobody is infected. Each
 * is one rate. Multiplied out it would be two flows that do not stop with the infection, and that cancel.
 */
final class ShiftedFunctions {
    private static final double ROUNDING = 1e-14;
    private static final Set<Operator> POLYNOMIAL =
            Set.of(Operator.SUM, Operator.NEGATE, Operator.PRODUCT, Operator.NEW);

    private final Mention infected = new Mention(Compartment::isInfected);
    private final List<Expression> sums = new ArrayList<>();

    private final Attribute<Boolean> curved = new Attribute<>() {
        @Override
        protected Boolean derive(Expression expression) {
            if (!(expression instanceof Operation operation) || !infected.of(operation)) {
                return false;
            }
            List<Expression> operands = operation.getOperands();
            Operator operator = operation.getOperator();
            boolean bent = operator == Operator.DIVIDE ? infected.of(operands.get(1)) : !POLYNOMIAL.contains(operator);
            for (int k = 0; k < operands.size() && !bent; k++) {
                bent = of(operands.get(k));
            }
            return bent;
        }
    };

    private ShiftedFunctions() {}

    static Set<Expression> of(Model model) {
        ShiftedFunctions search = new ShiftedFunctions();
        model.getDefinitions().stream().map(Definition::getValue).forEach(search::collect);
        for (Compartment compartment : model.getCompartments()) {
            Expression right = compartment.getEquation();
            if (right instanceof Operation equation) {
                equation.getOperands().forEach(search::collect);
            }
        }
        Set<Expression> found = Collections.newSetFromMap(new IdentityHashMap<>());
        if (!search.sums.isEmpty()) {
            search.keepVanishing(model, found);
        }
        return found;
    }

    private void collect(Expression expression) {
        if (expression instanceof Operation operation) {
            List<Expression> operands = operation.getOperands();
            if (operation.getOperator() == Operator.SUM && operands.size() == 2 && curved.of(operation)) {
                sums.addAll(List.of(operation, operands.get(0)));
            }
            for (Expression operand : operands) {
                collect(operand);
            }
        }
    }

    /** The uninfected get values with no special relation between them. Either reading sums to the same equations. */
    private void keepVanishing(Model model, Set<Expression> into) {
        CompiledSystem system = CompiledSystem.of(model);
        Evaluator values = new Evaluator(system.tape(sums), system.inputs());
        CompiledSystem.forget(model);
        double[] state = new double[system.size()];
        Arrays.setAll(state, i -> system.isInfected(i) ? 0 : 1 / Math.sqrt(i + Math.PI));
        values.setVariables(state);
        values.evaluate();
        for (int k = 0; k < sums.size(); k += 2) {
            if (Math.abs(values.output(k)) < ROUNDING * Math.abs(values.output(k + 1))) {
                into.add(sums.get(k));
            }
        }
    }
}
