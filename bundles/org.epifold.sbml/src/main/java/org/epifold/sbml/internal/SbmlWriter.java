package org.epifold.sbml.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.files.StoredModel;
import org.epifold.expression.Expressions;
import org.epifold.expression.text.Identifiers;
import org.epifold.model.Assignment;
import org.epifold.model.Compartment;
import org.epifold.model.Constant;
import org.epifold.model.Definition;
import org.epifold.model.Event;
import org.epifold.model.Expression;
import org.epifold.model.Flow;
import org.epifold.model.Model;
import org.epifold.model.Parameter;
import org.epifold.model.Reference;
import org.epifold.model.Symbol;
import org.jspecify.annotations.Nullable;

/** Writes SBML level 3 version 2: a species for each compartment, a reaction for each flow, and the rest as marks. */
final class SbmlWriter {
    /** SBML reserves no ids, but the formula syntax in which tools show a model does. */
    private static final String RESERVED = "time pi true false inf infinity nan notanumber avogadro exponentiale";

    private final Model model;
    private final XmlText xml = new XmlText(true);
    private final Identifiers identifiers = new Identifiers(RESERVED, Integer.MAX_VALUE, false);
    private final Map<Symbol, String> ids = new HashMap<>();
    private final MathWriter math;
    private final Set<Symbol> eventTargets = new HashSet<>();
    private final Map<String, Expression> initial = new LinkedHashMap<>();
    private final Map<String, Expression> rules = new LinkedHashMap<>();
    private final List<String> auxiliaries = new ArrayList<>();

    private SbmlWriter(Model model) {
        this.model = model;
        math = new MathWriter(xml, symbol -> Objects.requireNonNull(ids.get(symbol)));
        List<Symbol> symbols = new ArrayList<>(model.getCompartments());
        symbols.addAll(model.getParameters());
        symbols.addAll(model.getDefinitions());
        List<String> given =
                identifiers.of(symbols.stream().map(Symbol::getName).toList());
        for (int i = 0; i < symbols.size(); i++) {
            ids.put(symbols.get(i), given.get(i));
        }
        model.getEvents().forEach(event -> event.getAssignments().forEach(one -> eventTargets.add(one.getTarget())));
    }

    static String write(Scenario scenario) {
        Model model = StoredModel.of(scenario);
        List<Set<Symbol>> events = model.getEvents().stream()
                .map(event -> event.getAssignments().stream()
                        .map(Assignment::getTarget)
                        .collect(Collectors.toSet()))
                .toList();
        StoredModel.assignThroughSwitches(model, parameter -> followsUntilAssigned(parameter, events));
        return new SbmlWriter(model).document();
    }

    private String document() {
        xml.start("sbml").with("xmlns", "http://www.sbml.org/sbml/level3/version2/core");
        xml.with("level", 3).with("version", 2);
        Double seconds = model.getTimeUnit() == null ? null : TimeUnits.SECONDS.get(model.getTimeUnit());
        xml.start("model").with("id", identifiers.fresh(model.getName())).with("name", model.getTitle());
        xml.with("timeUnits", seconds == null ? null : "time");
        mark().with("exported", true).with("name", model.getName()).with(TimeUnits.WORD, model.getTimeUnit());
        xml.with("control", model.isControlInferred() ? null : ids.get(model.getControl()))
                .end()
                .end();
        if (seconds != null) {
            xml.start("listOfUnitDefinitions")
                    .start("unitDefinition")
                    .with("id", "time")
                    .start("listOfUnits");
            xml.start("unit").with("kind", "second").with("exponent", 1).with("scale", 0);
            xml.with("multiplier", Vocabulary.write(seconds)).end().end().end().end();
        }
        String home = identifiers.fresh("population");
        xml.start("listOfCompartments").start("compartment").with("id", home).with("spatialDimensions", 3);
        xml.with("size", 1).with("constant", true).end().end();
        list("listOfSpecies", model.getCompartments(), compartment -> species(compartment, home));
        xml.start("listOfParameters");
        model.getParameters().forEach(this::parameter);
        model.getDefinitions().forEach(this::definition);
        for (String id : auxiliaries) {
            xml.start("parameter").with("id", id).with("constant", true);
            mark().with("role", "auxiliary").end().end().end();
        }
        xml.end();
        list(
                "listOfInitialAssignments",
                initial.entrySet(),
                one -> formula("initialAssignment", "symbol", one.getKey(), one.getValue()));
        list(
                "listOfRules",
                rules.entrySet(),
                one -> formula("assignmentRule", "variable", one.getKey(), one.getValue()));
        list("listOfReactions", model.getFlows(), this::reaction);
        list("listOfEvents", model.getEvents(), this::event);
        return xml.end().end().toString();
    }

    private void species(Compartment compartment, String home) {
        declare("species", compartment).with("compartment", home);
        startValue(
                "initialAmount",
                compartment,
                Objects.requireNonNullElse(compartment.getStart(), Expressions.constant(0)));
        xml.with("hasOnlySubstanceUnits", true).with("boundaryCondition", false).with("constant", false);
        mark(compartment).with("infected", compartment.isInfected());
        fact("diseaseFree", compartment, compartment.getDiseaseFree())
                .end()
                .end()
                .end();
    }

    private void parameter(Parameter parameter) {
        boolean target = eventTargets.contains(parameter);
        boolean follows = !target && !Expressions.symbols(parameter.getValue()).isEmpty();
        declare("parameter", parameter).with("constant", !target && !follows);
        if (follows) {
            rules.put(id(parameter), parameter.getValue());
        } else {
            startValue("value", parameter, parameter.getValue());
        }
        mark(parameter).with("role", "parameter").with("structural", parameter.isStructural() ? true : null);
        fact("lower", parameter, parameter.getLower());
        fact("upper", parameter, parameter.getUpper()).end().end().end();
    }

    /** In SBML a parameter follows others always or never. */
    private static boolean followsUntilAssigned(Parameter parameter, List<Set<Symbol>> events) {
        Set<Symbol> sources = new HashSet<>();
        Deque<Symbol> open = new ArrayDeque<>(Expressions.symbols(parameter.getValue()));
        while (!open.isEmpty()) {
            if (open.pop() instanceof Parameter next && sources.add(next)) {
                open.addAll(Expressions.symbols(next.getValue()));
            }
        }
        return events.stream()
                .anyMatch(targets -> !targets.contains(parameter) && !Collections.disjoint(targets, sources));
    }

    private void definition(Definition definition) {
        declare("parameter", definition).with("constant", false);
        rules.put(id(definition), definition.getValue());
        mark(definition).with("role", "let").end().end().end();
    }

    /** The reader tells by this id that no other tool has changed the ends of a reaction. */
    static String reactionId(@Nullable String from, @Nullable String to) {
        return from == null ? "into_" + to : to == null ? "out_of_" + from : from + "_to_" + to;
    }

    private void reaction(Flow flow) {
        String stem = reactionId(ids.get(flow.getFrom()), ids.get(flow.getTo()));
        xml.start("reaction").with("id", identifiers.fresh(stem)).with("name", flow.getDescription());
        xml.with("reversible", false);
        if (flow.isInfection()) {
            mark().with("infection", true).end().end();
        }
        participant("listOfReactants", flow.getFrom());
        participant("listOfProducts", flow.getTo());
        List<Symbol> modifiers = new ArrayList<>();
        for (Iterator<?> parts = flow.eAllContents(); parts.hasNext(); ) {
            if (parts.next() instanceof Reference reference
                    && reference.getSymbol() instanceof Compartment other
                    && other != flow.getFrom()
                    && other != flow.getTo()) {
                modifiers.add(other);
            }
        }
        list(
                "listOfModifiers",
                new LinkedHashSet<>(modifiers),
                one -> xml.start("modifierSpeciesReference")
                        .with("species", id(one))
                        .end());
        xml.start("kineticLaw");
        math.number(flow.getRate());
        xml.end().end();
    }

    private void participant(String list, @Nullable Compartment compartment) {
        if (compartment != null) {
            xml.start(list).start("speciesReference").with("species", id(compartment));
            xml.with("stoichiometry", 1).with("constant", true).end().end();
        }
    }

    private void event(Event event) {
        xml.start("event").with("useValuesFromTriggerTime", false);
        xml.start("trigger").with("initialValue", false).with("persistent", true);
        math.condition(event.getCondition());
        xml.end();
        list(
                "listOfEventAssignments",
                event.getAssignments(),
                one -> formula("eventAssignment", "variable", id(one.getTarget()), one.getValue()));
        xml.end();
    }

    private void formula(String element, String attribute, String id, Expression value) {
        xml.start(element).with(attribute, id);
        math.number(value);
        xml.end();
    }

    private void startValue(String attribute, Symbol symbol, Expression value) {
        if (value instanceof Constant constant) {
            xml.with(attribute, Vocabulary.write(constant.getValue()));
        } else {
            initial.put(id(symbol), value);
        }
    }

    /** A number, or the id of a parameter that is added to hold the formula. */
    private XmlText fact(String fact, Symbol symbol, @Nullable Expression value) {
        if (value instanceof Constant constant) {
            xml.with(fact, Vocabulary.write(constant.getValue()));
        } else if (value != null) {
            String id = identifiers.fresh(id(symbol) + "_" + fact);
            auxiliaries.add(id);
            initial.put(id, value);
            xml.with(fact, id);
        }
        return xml;
    }

    private XmlText declare(String element, Symbol symbol) {
        String name = Objects.requireNonNullElse(symbol.getDescription(), symbol.getName());
        return xml.start(element).with("id", id(symbol)).with("name", name);
    }

    private XmlText mark(Symbol symbol) {
        return mark().with("name", symbol.getName().equals(id(symbol)) ? null : symbol.getName());
    }

    /** Opens two elements. */
    private XmlText mark() {
        return xml.start("annotation").start("epifold:mark").with("xmlns:epifold", Mark.NAMESPACE);
    }

    private <T> void list(String element, Collection<T> items, Consumer<T> writer) {
        if (!items.isEmpty()) {
            xml.start(element);
            items.forEach(writer);
            xml.end();
        }
    }

    private String id(Symbol symbol) {
        return Objects.requireNonNull(ids.get(symbol));
    }
}
