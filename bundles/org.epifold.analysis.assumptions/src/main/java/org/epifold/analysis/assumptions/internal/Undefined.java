package org.epifold.analysis.assumptions.internal;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.expression.Expressions;
import org.epifold.model.Compartment;
import org.epifold.model.Definition;
import org.epifold.model.Element;
import org.epifold.model.Expression;
import org.epifold.model.Operation;
import org.epifold.model.Operator;
import org.epifold.model.Reference;
import org.epifold.numerics.tape.Evaluator;

/**
 * The innermost operation that has no finite value, although its operands have.
 *
 * @param reason a clause such as "it divides by zero"
 */
record Undefined(Expression node, String reason) {
    /** Descends from an expression whose value at these inputs is not finite, through {@code let}s. */
    static Undefined in(Expression expression, CompiledSystem system, double[] inputs) {
        List<Expression> nodes = new ArrayList<>();
        Expressions.walk(expression, nodes::add);
        double[] values = new Evaluator(system.tape(nodes), inputs).evaluate().outputs();
        Map<Expression, Double> value = new IdentityHashMap<>();
        for (int k = 0; k < values.length; k++) {
            value.put(nodes.get(k), values[k]);
        }
        Expression node = expression;
        while (true) {
            List<Expression> parts = parts(node);
            double[] x = parts.stream()
                    .mapToDouble(part -> value.getOrDefault(part, 0.0))
                    .toArray();
            int k = 0;
            if (node instanceof Operation choice && choice.getOperator() == Operator.IF && Double.isFinite(x[0])) {
                k = x[0] != 0 ? 1 : 2;
            }
            while (k < x.length && Double.isFinite(x[k])) {
                k++;
            }
            if (k == x.length) {
                return new Undefined(node, reason(node, x));
            }
            node = parts.get(k);
        }
    }

    private static List<Expression> parts(Expression node) {
        if (node instanceof Reference reference && reference.getSymbol() instanceof Definition let) {
            return List.of(let.getValue());
        }
        return node instanceof Operation operation ? operation.getOperands() : List.of();
    }

    private static String reason(Expression node, double[] x) {
        if (!(node instanceof Operation operation)) {
            return "it is not a finite number";
        }
        String tooLarge = "it is too large for a number";
        return switch (operation.getOperator()) {
            case DIVIDE -> x[1] == 0 ? "it divides by zero" : tooLarge;
            case SUM, PRODUCT, EXP, SINH, COSH -> tooLarge;
            case POWER -> "it raises " + Phrases.number(x[0]) + " to the power " + Phrases.number(x[1]);
            default ->
                "it takes " + operation.getOperator().name().toLowerCase(Locale.ROOT) + " of " + Phrases.number(x[0]);
        };
    }

    /** The compartments that are to blame: those of the divisor, or else of the whole operation. */
    List<Compartment> compartments() {
        return Phrases.compartments(
                node instanceof Operation quotient && quotient.getOperator() == Operator.DIVIDE
                        ? quotient.getOperands().get(1)
                        : node);
    }

    /** Where to point: at the operation if it has a place, and otherwise at what holds it. */
    Element place(Element holder) {
        return node.getSource() == null ? holder : node;
    }
}
