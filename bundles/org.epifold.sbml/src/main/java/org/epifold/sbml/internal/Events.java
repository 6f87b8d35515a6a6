package org.epifold.sbml.internal;

import static org.epifold.expression.Expressions.constant;
import static org.epifold.expression.Expressions.operation;
import static org.epifold.expression.Expressions.reference;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.expression.Expressions;
import org.epifold.expression.text.Names;
import org.epifold.model.Assignment;
import org.epifold.model.Event;
import org.epifold.model.Expression;
import org.epifold.model.Model;
import org.epifold.model.ModelFactory;
import org.epifold.model.Operator;
import org.epifold.model.Parameter;
import org.epifold.model.Symbol;
import org.epifold.numerics.tape.Evaluator;
import org.sbml.jsbml.EventAssignment;

/** Turns SBML's events into the graph's, which fire at the start if they can and let parameters follow each other. */
final class Events {
    private final SbmlSource source;
    private final Quantities quantities;
    private final Symbols symbols;
    private final Values values;
    private final Model model;
    private final Map<Event, org.sbml.jsbml.Event> origins = new LinkedHashMap<>();

    Events(SbmlSource source, Quantities quantities, Symbols symbols, Values values, Model model) {
        this.source = source;
        this.quantities = quantities;
        this.symbols = symbols;
        this.values = values;
        this.model = model;
    }

    /**
     * The graph's events compute their values as they fire, one after the other. So those with the same trigger become
     * one, where they are to use the values from before any of them.
     */
    void addAll(List<org.sbml.jsbml.Event> all) {
        List<Firing> firings = new ArrayList<>();
        Map<String, Firing> byTrigger = new HashMap<>();
        for (org.sbml.jsbml.Event origin : all) {
            Map<Quantity, Expression> assigned = assignments(origin);
            if (assigned.isEmpty()
                    || !origin.isSetTrigger()
                    || !origin.getTrigger().isSetMath()) {
                continue;
            }
            Firing firing = new Firing(origin, values.read(origin.getTrigger()), assigned);
            Firing earlier = byTrigger.putIfAbsent(heldBefore(origin) + Names.write(firing.trigger()), firing);
            if (earlier != null && (!origin.isSetUseValuesFromTriggerTime() || origin.getUseValuesFromTriggerTime())) {
                earlier.assigned().putAll(assigned);
            } else {
                firings.add(firing);
            }
        }
        firings.forEach(this::add);
    }

    private record Firing(org.sbml.jsbml.Event origin, Expression trigger, Map<Quantity, Expression> assigned) {}

    private Map<Quantity, Expression> assignments(org.sbml.jsbml.Event origin) {
        if (origin.isSetDelay()
                && origin.getDelay().isSetMath()
                && !Expressions.is(values.read(origin.getDelay()), 0)) {
            throw source.fault(
                    "unsupported",
                    "An event with a delay is not supported. Put the later time in its trigger.",
                    origin.getDelay());
        }
        Map<Quantity, Expression> assigned = new LinkedHashMap<>();
        for (EventAssignment assignment : origin.getListOfEventAssignments()) {
            Quantity target = quantities.get(assignment.getVariable(), assignment);
            if (assignment.isSetMath() && assigned.put(target, values.read(assignment)) != null) {
                throw source.fault("duplicate-name", "This event assigns " + target.id() + " twice.", assignment);
            }
        }
        return assigned;
    }

    private static boolean heldBefore(org.sbml.jsbml.Event origin) {
        return !origin.getTrigger().isSetInitialValue() || origin.getTrigger().getInitialValue();
    }

    private void add(Firing firing) {
        Map<Quantity, Expression> assigned = firing.assigned();
        Event event = event(firing.trigger(), firing.origin());
        assigned.forEach((target, value) -> assign(event, target.state(), stored(target, value, assigned)));
        for (Quantity quantity : quantities.all()) {
            Quantity volume = quantities.volume(quantity);
            if (quantity.rateRule != null
                    && volume != null
                    && assigned.containsKey(volume)
                    && !assigned.containsKey(quantity)) {
                assign(event, quantity.state(), stored(quantity, values.value(quantity), assigned));
            }
        }
        holdStartValues(event);
        origins.put(event, firing.origin());
    }

    /** A concentration is assigned at the size before the event, and a new size then keeps the amount. */
    private Expression stored(Quantity target, Expression value, Map<Quantity, Expression> assigned) {
        Quantity volume = quantities.volume(target);
        Expression size = volume == null ? null : assigned.get(volume);
        if (volume == null || (target.amount == null && size == null)) {
            return Expressions.copy(value);
        }
        Expression amount = Arithmetic.times(Expressions.copy(value), values.value(volume));
        return target.amount != null || size == null ? amount : Expressions.divide(amount, Expressions.copy(size));
    }

    /** An initial assignment is made once, so a parameter that has one must not follow what the event changes. */
    private void holdStartValues(Event event) {
        Set<Symbol> changed = new HashSet<>();
        event.getAssignments().forEach(assignment -> changed.add(assignment.getTarget()));
        for (boolean grown = true; grown; ) {
            grown = false;
            for (Quantity quantity : quantities.all()) {
                grown |= quantity.assignmentRule != null && follows(quantity, changed) && changed.add(quantity.state());
            }
        }
        for (Quantity quantity : quantities.all()) {
            if (quantity.assignmentRule == null && follows(quantity, changed)) {
                assign(event, quantity.state(), reference(quantity.state()));
            }
        }
    }

    /** Whether it is a parameter that is not among these, and whose formula names one of them. */
    private static boolean follows(Quantity quantity, Set<Symbol> changed) {
        return quantity.symbol instanceof Parameter parameter
                && !changed.contains(parameter)
                && !Collections.disjoint(Expressions.symbols(parameter.getValue()), changed);
    }

    /**
     * Keeps a trigger that holds at the start from firing there, where SBML takes it to have held before: it waits for
     * a second event, which fires once the trigger is false.
     */
    void disarm(Scenario scenario) {
        List<Event> events = List.copyOf(origins.keySet());
        CompiledSystem system = CompiledSystem.of(scenario);
        Evaluator triggers =
                system.values(events.stream().map(Event::getCondition).toList());
        triggers.setVariables(scenario.start().toArray());
        double[] holds = triggers.evaluate().outputs();
        for (int i = 0; i < holds.length; i++) {
            Event event = events.get(i);
            org.sbml.jsbml.Event origin = Objects.requireNonNull(origins.get(event));
            if (holds[i] != 0 && heldBefore(origin)) {
                Parameter armed = symbols.parameter(symbols.fresh("armed"), origin);
                armed.setValue(constant(0));
                armed.setDescription("1 once the trigger of the event has been false");
                Expression trigger = event.getCondition();
                assign(event(operation(Operator.NOT, Expressions.copy(trigger)), origin), armed, constant(1));
                event.setCondition(
                        operation(Operator.AND, operation(Operator.GREATER, reference(armed), constant(0)), trigger));
            }
        }
    }

    private Event event(Expression condition, org.sbml.jsbml.Event origin) {
        Event event = ModelFactory.eINSTANCE.createEvent();
        event.setCondition(condition);
        event.setSource(source.place(origin));
        model.getEvents().add(event);
        return event;
    }

    private static void assign(Event event, Symbol target, Expression value) {
        Assignment assignment = ModelFactory.eINSTANCE.createAssignment();
        assignment.setTarget(target);
        assignment.setValue(value);
        assignment.setSource(event.getSource());
        event.getAssignments().add(assignment);
    }
}
