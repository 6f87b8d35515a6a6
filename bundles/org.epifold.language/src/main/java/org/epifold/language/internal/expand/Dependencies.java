package org.epifold.language.internal.expand;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.epifold.expression.Expressions;
import org.epifold.language.internal.Fault;
import org.epifold.language.internal.names.Cycles;
import org.epifold.model.AgeStructure;
import org.epifold.model.Compartment;
import org.epifold.model.Constant;
import org.epifold.model.Definition;
import org.epifold.model.Event;
import org.epifold.model.Expression;
import org.epifold.model.Model;
import org.epifold.model.Operation;
import org.epifold.model.Parameter;
import org.epifold.model.Reference;
import org.epifold.model.Symbol;
import org.jspecify.annotations.Nullable;

/** Checks what definitions rest on: none on itself, and no constant on something that changes. */
final class Dependencies {
    private final Model model;
    private final List<Symbol> defined = new ArrayList<>();
    private final Map<Symbol, String> changing = new IdentityHashMap<>();
    private final List<Fault> faults = new ArrayList<>();

    private Dependencies(Model model) {
        this.model = model;
    }

    static List<Fault> check(Model model) {
        Dependencies dependencies = new Dependencies(model);
        dependencies.findCycles();
        dependencies.findChanging();
        dependencies.checkConstants();
        dependencies.checkIntervals();
        return dependencies.faults;
    }

    /** Told at the first of them in the text, so that it is the same fault from wherever it is met. */
    static Fault cycle(List<Symbol> members) {
        List<Symbol> symbols = members.stream()
                .sorted(Comparator.comparingInt(symbol -> symbol.getSource().offset()))
                .toList();
        return new Fault(
                "cyclic-definition",
                Cycles.message(symbols.stream().map(Symbol::getName).toList()),
                symbols.get(0).getSource());
    }

    private void findCycles() {
        for (Parameter parameter : model.getParameters()) {
            if (!(parameter.getValue() instanceof Constant)) {
                defined.add(parameter);
            }
        }
        defined.addAll(model.getDefinitions());
        for (List<Symbol> cycle : Cycles.among(defined, Dependencies::needs)) {
            faults.add(cycle(cycle));
        }
    }

    /** Notes for each let that is not constant one thing that makes it change. */
    private void findChanging() {
        Map<Symbol, List<Symbol>> users = new IdentityHashMap<>();
        Deque<Symbol> open = new ArrayDeque<>();
        for (Definition definition : model.getDefinitions()) {
            for (Expression leaf : leaves(definition.getValue(), new ArrayList<>())) {
                if (leaf instanceof Reference reference && reference.getSymbol() instanceof Definition other) {
                    users.computeIfAbsent(other, key -> new ArrayList<>()).add(definition);
                } else if (!changing.containsKey(definition) && cause(leaf) != null) {
                    changing.put(definition, cause(leaf));
                    open.add(definition);
                }
            }
        }
        while (!open.isEmpty()) {
            Symbol next = open.remove();
            for (Symbol user : users.getOrDefault(next, List.of())) {
                if (changing.putIfAbsent(user, changing.get(next)) == null) {
                    open.add(user);
                }
            }
        }
    }

    private void checkConstants() {
        for (Parameter parameter : model.getParameters()) {
            constant(parameter.getValue(), "A parameter", "Declare it with let.");
            constant(parameter.getLower(), "A range", "Use numbers and parameters.");
            constant(parameter.getUpper(), "A range", "Use numbers and parameters.");
        }
        for (Compartment compartment : model.getCompartments()) {
            constant(
                    compartment.getStart(),
                    "A start value",
                    "Use parameters, or name the compartments here and not in a let.");
            constant(compartment.getDiseaseFree(), "A disease-free value", "Use numbers and parameters.");
        }
        for (Event scenario : model.getScenarios()) {
            scenario.getAssignments()
                    .forEach(one -> constant(one.getValue(), "A value of a scenario", "Use numbers and parameters."));
        }
        constant(model.getPeriod(), "The period", "Use numbers and parameters.");
        model.getPulses()
                .forEach(pulse ->
                        constant(pulse.getInterval(), "The time between pulses", "Use numbers and parameters."));
        AgeStructure age = model.getAgeStructure();
        if (age != null) {
            constant(age.getMaximumAge(), "The greatest age", "Use numbers and parameters.");
        }
    }

    /** Pulses keep their rhythm, so no event may change what their interval rests on. */
    private void checkIntervals() {
        Set<Symbol> timing = new HashSet<>();
        Deque<Symbol> open = new ArrayDeque<>();
        model.getPulses().forEach(pulse -> open.addAll(Expressions.symbols(pulse.getInterval())));
        while (!open.isEmpty()) {
            Symbol next = open.remove();
            if (!(next instanceof Compartment) && timing.add(next)) {
                open.addAll(needs(next));
            }
        }
        model.getEvents().stream()
                .flatMap(event -> event.getAssignments().stream())
                .filter(assignment -> timing.contains(assignment.getTarget()))
                .forEach(assignment -> faults.add(new Fault(
                        "wrong-shape",
                        assignment.getTarget().getName() + " sets the"
                                + " time between pulses, so an event cannot change it.",
                        assignment.getSource())));
    }

    private void constant(@Nullable Expression value, String what, String advice) {
        if (value == null || value instanceof Constant) {
            return;
        }
        for (Expression leaf : leaves(value, new ArrayList<>())) {
            String cause = cause(leaf);
            if (cause != null) {
                faults.add(new Fault(
                        "wrong-shape",
                        what + " is a constant, so it cannot depend on " + cause + ". " + advice,
                        leaf.getSource()));
                return;
            }
        }
    }

    private @Nullable String cause(Expression leaf) {
        if (!(leaf instanceof Reference reference)) {
            return "time";
        }
        Symbol symbol = reference.getSymbol();
        return symbol instanceof Compartment ? "the compartment " + symbol.getName() : changing.get(symbol);
    }

    private static List<Symbol> needs(Symbol symbol) {
        Expression value = symbol instanceof Definition let ? let.getValue() : ((Parameter) symbol).getValue();
        List<Symbol> needed = new ArrayList<>();
        for (Expression leaf : leaves(value, new ArrayList<>())) {
            if (leaf instanceof Reference reference) {
                needed.add(reference.getSymbol());
            }
        }
        return needed;
    }

    /** The references and times in a tree. */
    private static List<Expression> leaves(Expression expression, List<Expression> found) {
        if (expression instanceof Operation operation) {
            for (Expression operand : operation.getOperands()) {
                leaves(operand, found);
            }
        } else if (!(expression instanceof Constant)) {
            found.add(expression);
        }
        return found;
    }
}
