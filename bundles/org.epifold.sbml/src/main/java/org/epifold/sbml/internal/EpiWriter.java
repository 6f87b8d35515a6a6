package org.epifold.sbml.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.internal.system.Snapshot;
import org.epifold.analysis.internal.text.Names;
import org.epifold.model.Assignment;
import org.epifold.model.Compartment;
import org.epifold.model.Constant;
import org.epifold.model.Event;
import org.epifold.model.Expression;
import org.epifold.model.Flow;
import org.epifold.model.Model;
import org.epifold.model.Parameter;
import org.epifold.model.Reference;
import org.epifold.model.Symbol;
import org.epifold.model.Time;
import org.jspecify.annotations.Nullable;

/** Writes a graph without indices as the text of an {@code .epi} file. */
final class EpiWriter {
    private final Model model;
    private final Set<Symbol> used = new HashSet<>();
    private final List<String> sections = new ArrayList<>();

    private EpiWriter(Model model) {
        this.model = model;
        boolean timed = false;
        for (Iterator<?> all = model.eAllContents(); all.hasNext(); ) {
            Object next = all.next();
            timed |= next instanceof Time;
            if (next instanceof Reference reference) {
                used.add(reference.getSymbol());
            } else if (next instanceof Assignment assignment) {
                used.add(assignment.getTarget());
            }
        }
        if (timed) {
            freeTime();
        }
    }

    static String write(Scenario scenario) {
        return new EpiWriter(Snapshot.of(scenario)).text();
    }

    /** A symbol named t would hide the time. */
    private void freeTime() {
        Map<String, Symbol> byName = new HashMap<>();
        Stream.of(model.getParameters(), model.getCompartments(), model.getDefinitions())
                .flatMap(List::stream)
                .forEach(symbol -> byName.put(symbol.getName(), symbol));
        Symbol hiding = byName.get("t");
        while (hiding != null && byName.containsKey(hiding.getName())) {
            hiding.setName(hiding.getName() + "_");
        }
    }

    private String text() {
        String head = "model " + Names.write(model.getName()) + described(model.getTitle());
        section(Stream.of(
                model.getTimeUnit() == null ? head : head + "\ntime unit " + Names.write(model.getTimeUnit())));
        section(model.getParameters().stream()
                .filter(parameter -> !isOutput(parameter))
                .map(EpiWriter::parameter));
        section(model.getCompartments().stream().map(EpiWriter::compartment));
        section(Stream.concat(
                model.getDefinitions().stream().map(definition -> let(definition, definition.getValue())),
                model.getParameters().stream().filter(this::isOutput).map(output -> let(output, output.getValue()))));
        // One marked infection would stop the others, inside equations, from being inferred again.
        boolean marks = model.getFlows().stream().noneMatch(flow -> flow.isRecovered() && flow.isInfection());
        section(model.getFlows().stream().filter(flow -> !flow.isRecovered()).map(flow -> flow(flow, marks)));
        section(model.getCompartments().stream()
                .filter(compartment -> compartment.getEquation() != null)
                .map(compartment -> Names.write(compartment) + "' = " + Names.write(compartment.getEquation())));
        section(model.getEvents().stream().map(EpiWriter::event));
        section(model.getCompartments().stream()
                .filter(compartment -> compartment.getDiseaseFree() != null)
                .map(compartment -> "disease-free " + valued(compartment, compartment.getDiseaseFree())));
        section(Stream.ofNullable(model.getControl()).map(control -> "control " + Names.write(control)));
        return String.join("\n\n", sections) + "\n";
    }

    private void section(Stream<String> lines) {
        String text = lines.collect(Collectors.joining("\n"));
        if (!text.isEmpty()) {
            sections.add(text);
        }
    }

    /** A formula that nothing uses, such as the file's own R0, is there to be looked at. */
    private boolean isOutput(Parameter parameter) {
        return !used.contains(parameter)
                && parameter != model.getControl()
                && parameter.getLower() == null
                && !(parameter.getValue() instanceof Constant);
    }

    private static String parameter(Parameter parameter) {
        String range = parameter.getLower() == null || parameter.getUpper() == null
                ? ""
                : " in [" + Names.write(parameter.getLower()) + ", " + Names.write(parameter.getUpper()) + "]";
        return "parameter " + valued(parameter, parameter.getValue()) + range + described(parameter.getDescription());
    }

    private static String compartment(Compartment compartment) {
        return (compartment.isInfected() ? "infected " : "") + "compartment "
                + valued(compartment, compartment.getStart()) + described(compartment.getDescription());
    }

    private static String let(Symbol symbol, Expression value) {
        return "let " + valued(symbol, value) + described(symbol.getDescription());
    }

    private static String flow(Flow flow, boolean marks) {
        return (marks && flow.isInfection() ? "infection " : "flow ") + end(flow.getFrom()) + "-> " + end(flow.getTo())
                + ": " + Names.write(flow.getRate()) + described(flow.getDescription());
    }

    private static String end(@Nullable Compartment compartment) {
        return compartment == null ? "" : Names.write(compartment) + " ";
    }

    private static String event(Event event) {
        return event.getAssignments().stream()
                .map(assignment -> "  " + valued(assignment.getTarget(), assignment.getValue())
                        + (holds(assignment) ? " // stops following its formula\n" : "\n"))
                .collect(Collectors.joining("", "when " + Names.write(event.getCondition()) + " {\n", "}"));
    }

    private static boolean holds(Assignment assignment) {
        return assignment.getValue() instanceof Reference value
                && value.getSymbol() == assignment.getTarget()
                && value.getSymbol() instanceof Parameter;
    }

    private static String valued(Symbol symbol, Expression value) {
        return Names.write(symbol) + " = " + Names.write(value);
    }

    private static String described(@Nullable String description) {
        return description == null ? "" : " " + Names.quote(description);
    }
}
