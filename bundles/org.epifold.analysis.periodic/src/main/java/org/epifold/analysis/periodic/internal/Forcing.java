package org.epifold.analysis.periodic.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.expression.Expressions;
import org.epifold.model.Assignment;
import org.epifold.model.Compartment;
import org.epifold.model.Constant;
import org.epifold.model.Definition;
import org.epifold.model.Expression;
import org.epifold.model.Flow;
import org.epifold.model.Model;
import org.epifold.model.Operation;
import org.epifold.model.Operator;
import org.epifold.model.Reference;
import org.epifold.model.Symbol;
import org.epifold.model.Time;

/** How time enters the rates and the pulses of a model, read from their form. */
final class Forcing {
    /** What an expression is as a function of time, from the plainest to the least regular. */
    private enum Form {
        CONSTANT,
        /** It has time only in sines and cosines of linear functions, if at all. */
        REPEATING,
        LINEAR,
        OTHER
    }

    private final Map<Symbol, Form> lets = new IdentityHashMap<>();
    private final List<Expression> phases = new ArrayList<>();
    private final List<Expression> jumps = new ArrayList<>();
    private final boolean waves;

    private Forcing(CompiledSystem system) {
        Model model = system.model();
        waves = Stream.concat(
                                model.getFlows().stream().map(Flow::getRate),
                                model.getPulses().stream()
                                        .flatMap(pulse -> pulse.getAssignments().stream())
                                        .map(Assignment::getValue))
                        .map(this::form)
                        .reduce(Form.CONSTANT, Forcing::worse)
                        .compareTo(Form.REPEATING)
                <= 0;
    }

    static Forcing of(CompiledSystem system) {
        return system.derived(Forcing.class, Forcing::new);
    }

    /** Whether some rate depends on time, and is declared or seen to repeat. A model without time is not compiled. */
    static boolean repeats(Model model) {
        boolean[] timed = {false};
        Stream.concat(
                        model.getFlows().stream().map(Flow::getRate),
                        model.getDefinitions().stream().map(Definition::getValue))
                .forEach(root -> Expressions.walk(root, node -> timed[0] |= node instanceof Time));
        return timed[0]
                && CompiledSystem.of(model).isTimeDependent()
                && (model.getPeriod() != null || of(CompiledSystem.of(model)).waves);
    }

    /** Whether time enters only through the {@link #phases}. */
    boolean isMadeOfWaves() {
        return waves;
    }

    /** The arguments of sines and cosines that are linear in time. */
    List<Expression> phases() {
        return phases;
    }

    /** The comparisons, floors and ceilings, at which a rate may jump. */
    List<Expression> jumps() {
        return jumps;
    }

    private Form form(Expression expression) {
        if (expression instanceof Operation operation) {
            return form(operation);
        } else if (expression instanceof Reference reference && reference.getSymbol() instanceof Definition let) {
            return form(let);
        } else if (expression instanceof Reference reference) {
            return reference.getSymbol() instanceof Compartment ? Form.REPEATING : Form.CONSTANT;
        }
        return expression instanceof Constant ? Form.CONSTANT : Form.LINEAR;
    }

    /** Works from a stack of its own, since one let may rest on thousands of others in a row. */
    private Form form(Definition wanted) {
        Deque<Definition> stack = new ArrayDeque<>(List.of(wanted));
        while (!lets.containsKey(wanted)) {
            Definition let = stack.element();
            Expressions.symbols(let.getValue()).stream()
                    .filter(symbol -> symbol instanceof Definition && !lets.containsKey(symbol))
                    .findFirst()
                    .ifPresentOrElse(
                            needed -> stack.push((Definition) needed),
                            () -> lets.put(stack.pop(), form(let.getValue())));
        }
        return Objects.requireNonNull(lets.get(wanted));
    }

    private Form form(Operation operation) {
        Operator operator = operation.getOperator();
        if (Expressions.isComparison(operator) || operator == Operator.FLOOR || operator == Operator.CEIL) {
            jumps.add(operation);
        }
        List<Form> parts = operation.getOperands().stream().map(this::form).toList();
        Form worst = parts.stream().reduce(Form.CONSTANT, Forcing::worse);
        if (worst != Form.LINEAR || parts.contains(Form.REPEATING)) {
            return worst == Form.LINEAR ? Form.OTHER : worst;
        }
        return switch (operator) {
            case SUM, NEGATE -> Form.LINEAR;
            case PRODUCT -> Collections.frequency(parts, Form.LINEAR) == 1 ? Form.LINEAR : Form.OTHER;
            case DIVIDE -> parts.get(1) == Form.CONSTANT ? Form.LINEAR : Form.OTHER;
            case SIN, COS -> {
                phases.add(operation.getOperands().get(0));
                yield Form.REPEATING;
            }
            default -> Form.OTHER;
        };
    }

    private static Form worse(Form a, Form b) {
        return a.compareTo(b) >= 0 ? a : b;
    }
}
