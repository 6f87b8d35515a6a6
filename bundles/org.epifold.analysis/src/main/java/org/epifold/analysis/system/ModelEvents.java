package org.epifold.analysis.system;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.epifold.expression.Expressions;
import org.epifold.model.Assignment;
import org.epifold.model.Event;
import org.epifold.model.Expression;
import org.epifold.model.Operation;
import org.epifold.model.Operator;
import org.epifold.model.Parameter;
import org.epifold.numerics.ode.Events;
import org.epifold.numerics.tape.Evaluator;

/** The {@code when} statements of one simulation. Those that are due together fire in the order of the file. */
public final class ModelEvents implements Events {
    private static final int MOST_ROUNDS = 1000;

    private final CompiledSystem system;
    private final List<Event> events;
    private final Evaluator conditions;
    private final Evaluator values;
    /** For an event on a == b, the output a > b; otherwise -1. Equality is hardly ever met, but it is passed. */
    private final int[] side;

    private final boolean[] was;
    private final int[] firstValue;
    private boolean started;

    public ModelEvents(CompiledSystem system) {
        this.system = system;
        events = List.copyOf(system.model().getEvents());
        side = new int[events.size()];
        firstValue = new int[side.length];
        List<Expression> tests = new ArrayList<>();
        events.forEach(event -> tests.add(event.getCondition()));
        List<Expression> assigned = new ArrayList<>();
        for (int e = 0; e < side.length; e++) {
            side[e] = isEquality(tests.get(e)) ? tests.size() : -1;
            Expressions.walk(tests.get(e), node -> {
                if (isEquality(node)) {
                    tests.add(comparison((Operation) node, Operator.GREATER));
                    tests.add(comparison((Operation) node, Operator.LESS));
                }
            });
            firstValue[e] = assigned.size();
            events.get(e).getAssignments().forEach(assignment -> assigned.add(assignment.getValue()));
        }
        conditions = system.values(tests);
        values = system.values(assigned);
        was = new boolean[tests.size()];
    }

    private static boolean isEquality(Expression node) {
        return node instanceof Operation operation && operation.getOperator() == Operator.EQUAL;
    }

    private static Expression comparison(Operation equality, Operator operator) {
        Operation copy = EcoreUtil.copy(equality);
        copy.setOperator(operator);
        return copy;
    }

    @Override
    public Evaluator triggers() {
        return conditions;
    }

    @Override
    public boolean fire(double time, double[] state, double[] inputs) {
        Deque<Integer> due = new ArrayDeque<>();
        collect(time, state, started, due);
        started = true;
        for (int fired = 0; !due.isEmpty(); fired++) {
            if (fired > MOST_ROUNDS + 10 * side.length) {
                return false;
            }
            assign(due.remove(), time, state, inputs);
            collect(time, state, false, due);
        }
        return true;
    }

    /** Adds the events whose conditions have turned true since the last look. */
    private void collect(double time, double[] state, boolean flowing, Deque<Integer> due) {
        conditions.at(time, state).evaluate();
        for (int e = 0; e < side.length; e++) {
            boolean passed = flowing && side[e] >= 0 && holds(side[e]) != was[side[e]];
            if (!was[e] && (holds(e) || passed)) {
                due.add(e);
            }
        }
        for (int k = 0; k < was.length; k++) {
            was[k] = holds(k);
        }
    }

    private boolean holds(int output) {
        return Math.abs(conditions.output(output)) > 0;
    }

    private void assign(int event, double time, double[] state, double[] inputs) {
        double[] computed = values.at(time, state).evaluate().outputs();
        int k = firstValue[event];
        for (Assignment assignment : events.get(event).getAssignments()) {
            if (assignment.getTarget() instanceof Parameter parameter) {
                system.set(parameter, computed[k++]);
            } else {
                state[system.position(assignment.getTarget())] = computed[k++];
            }
        }
        System.arraycopy(system.inputs(), 0, inputs, 0, inputs.length);
    }
}
