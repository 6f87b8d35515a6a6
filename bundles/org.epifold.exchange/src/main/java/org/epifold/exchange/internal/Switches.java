package org.epifold.exchange.internal;

import static org.epifold.expression.Expressions.constant;
import static org.epifold.expression.Expressions.operation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.epifold.expression.Expressions;
import org.epifold.model.Compartment;
import org.epifold.model.Definition;
import org.epifold.model.Expression;
import org.epifold.model.Operation;
import org.epifold.model.Operator;
import org.epifold.model.Reference;
import org.epifold.model.Symbol;
import org.epifold.model.Time;

/**
 * Where a solver has to stop, lest it step over a jump, a corner or an event: at some fixed times, and wherever a
 * level changes its sign or a count its value.
 */
final class Switches {
    private final Set<Symbol> moving = new HashSet<>();
    private final List<Expression> arguments = new ArrayList<>();
    private final List<Expression> times = new ArrayList<>();
    private final List<Expression> levels = new ArrayList<>();
    private final List<Expression> counts = new ArrayList<>();

    /** Of formulas whose {@code min} and {@code max} have two operands, as {@link Listing#shorten} leaves them. */
    Switches(List<Expression> formulas) {
        for (Symbol symbol : Listing.ordered(formulas, Symbol.class)) {
            if (symbol instanceof Compartment || (symbol instanceof Definition let && moves(let.getValue()))) {
                moving.add(symbol);
            }
        }
        visit(formulas, this::addSwitch);
        visit(arguments, this::addTurningPoints);
    }

    List<Expression> times() {
        return times;
    }

    List<Expression> levels() {
        return levels;
    }

    List<Expression> counts() {
        return counts;
    }

    boolean isEmpty() {
        return times.isEmpty() && levels.isEmpty() && counts.isEmpty();
    }

    /** Whether they are all one, however often it is written. Without a second there is no window to step over. */
    boolean areOne() {
        List<Expression> all = Stream.concat(times.stream(), levels.stream()).toList();
        return counts.isEmpty() && all.stream().allMatch(one -> EcoreUtil.equals(one, all.get(0)));
    }

    private void addSwitch(Operation operation) {
        Operator operator = operation.getOperator();
        List<Expression> x = operation.getOperands();
        if (operator == Operator.FLOOR || operator == Operator.CEIL) {
            counts.add(operation);
        } else if (operator == Operator.ABS) {
            levels.add(x.get(0));
        } else if (operator == Operator.MIN || operator == Operator.MAX || Expressions.isComparison(operator)) {
            Expression other = x.get(x.get(0) instanceof Time ? 1 : 0);
            if (x.stream().anyMatch(Time.class::isInstance) && !moves(other)) {
                times.add(other);
            } else {
                levels.add(Expressions.is(x.get(0), 0) ? x.get(1) : Expressions.minus(x.get(0), x.get(1)));
            }
        } else {
            return;
        }
        arguments.addAll(x);
    }

    /**
     * A switch that turns on and off within one step looks the same at both ends. So the solver also stops where the
     * argument may turn back: at the extremes of a sine, and at the zero of a difference, as in (t - 5)^2 &lt; 0.01.
     */
    private void addTurningPoints(Operation operation) {
        Operator operator = operation.getOperator();
        if (operator == Operator.SUM) {
            levels.add(operation);
        } else if (operator == Operator.SIN || operator == Operator.COS || operator == Operator.TAN) {
            Expression halfTurns =
                    operation(Operator.DIVIDE, operation.getOperands().get(0), constant(Math.PI));
            counts.add(operation(
                    Operator.FLOOR, Expressions.sum(List.of(halfTurns, constant(operator == Operator.COS ? 0 : 0.5)))));
        }
    }

    /** Each operation that depends on the time or the state, in the formulas and in the lets that they use. */
    private void visit(List<Expression> formulas, Consumer<Operation> visitor) {
        Listing.ordered(formulas, Definition.class).forEach(let -> visit(let.getValue(), visitor));
        formulas.forEach(formula -> visit(formula, visitor));
    }

    private void visit(Expression expression, Consumer<Operation> visitor) {
        if (expression instanceof Operation operation && moves(operation)) {
            operation.getOperands().forEach(operand -> visit(operand, visitor));
            visitor.accept(operation);
        }
    }

    private boolean moves(Expression expression) {
        return expression instanceof Time
                || (expression instanceof Reference reference && moving.contains(reference.getSymbol()))
                || (expression instanceof Operation operation
                        && operation.getOperands().stream().anyMatch(this::moves));
    }
}
