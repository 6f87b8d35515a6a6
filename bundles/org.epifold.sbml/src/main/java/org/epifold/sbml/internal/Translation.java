package org.epifold.sbml.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Spelling;
import org.epifold.expression.Expressions;
import org.epifold.model.Compartment;
import org.epifold.model.Definition;
import org.epifold.model.Element;
import org.epifold.model.Expression;
import org.epifold.model.Flow;
import org.epifold.model.Model;
import org.epifold.model.ModelFactory;
import org.epifold.model.Operation;
import org.epifold.model.Operator;
import org.epifold.model.Parameter;
import org.epifold.model.SourceRange;
import org.jspecify.annotations.Nullable;
import org.sbml.jsbml.Reaction;

/** One graph made from an SBML model, before its flows and infections are completed. */
final class Translation {
    private static final int LONGEST_NAME = 30;

    private final SbmlSource source;
    private final Model model = ModelFactory.eINSTANCE.createModel();
    private final Quantities quantities;
    private final Values values;
    private final Events events;
    private final Annotations annotations;

    /** The states whose annotation says whether they are infected. */
    private final Set<Compartment> settled = new HashSet<>();

    /**
     * Makes the graph.
     *
     * @param infected names of species; empty for those that the file marks
     */
    Translation(SbmlSource source, String fileName, List<String> infected, Progress progress) {
        this.source = source;
        annotations = new Annotations(source);
        MathReader math = new MathReader(source, progress);
        quantities = new Quantities(source, math);
        Symbols symbols = new Symbols(source, quantities, model);
        values = new Values(source, quantities, symbols, math);
        events = new Events(source, quantities, symbols, values, model);
        describe(fileName);
        for (Quantity quantity : quantities.all()) {
            if (quantity.symbol != null && !(quantity.element instanceof Reaction)) {
                define(quantity);
            }
        }
        addFlows(markInfected(infected));
        events.addAll(source.model().getListOfEvents());
        balance();
    }

    Model model() {
        return model;
    }

    Events events() {
        return events;
    }

    Annotations annotations() {
        return annotations;
    }

    /** Whether the file leaves it open if this one is infected: it marks none so, or this one was added later. */
    boolean isOpen(Compartment compartment) {
        return !settled.contains(compartment);
    }

    private void describe(String fileName) {
        org.sbml.jsbml.Model sbml = source.model();
        Mark mark = source.mark(sbml);
        String id = mark.facts().getOrDefault("id", fileName);
        // A long id is the title again, with underscores.
        String name = mark.facts().getOrDefault("name", id.length() > LONGEST_NAME ? fileName : id);
        model.setName(name);
        SbmlSource.description(sbml).filter(title -> !title.equals(name)).ifPresent(model::setTitle);
        TimeUnits.word(mark).ifPresent(model::setTimeUnit);
        model.setSource(mark.place());
        String control = mark.get("control");
        if (control == null) {
            return;
        } else if (quantities.has(control)
                && quantities.get(control, sbml).symbol instanceof Parameter parameter
                && !parameter.isStructural()) {
            model.setControl(parameter);
        } else {
            annotations.setAside("names " + control + " as the control, which is no longer a parameter", mark.place());
        }
    }

    private void define(Quantity quantity) {
        Quantity volume = quantities.volume(quantity);
        if (quantity.symbol instanceof Parameter parameter) {
            parameter.setValue(values.start(quantity));
            marked(quantity, "lower")
                    .ifPresent(lower -> marked(quantity, "upper").ifPresent(upper -> {
                        parameter.setLower(lower);
                        parameter.setUpper(upper);
                    }));
        } else if (quantity.symbol instanceof Compartment compartment) {
            compartment.setStart(values.start(quantity));
            Optional.ofNullable(quantity.rateRule).map(values::read).ifPresent(compartment::setEquation);
            marked(quantity, "diseaseFree").ifPresent(compartment::setDiseaseFree);
        } else if (quantity.symbol instanceof Definition definition) {
            if (quantity.assignmentRule != null) {
                definition.setValue(values.read(quantity.assignmentRule));
            } else if (quantity.amount != null && volume != null) {
                quantity.amount.setStart(Arithmetic.times(values.start(quantity), values.seenAtStart(volume)));
                definition.setValue(Expressions.divide(Expressions.reference(quantity.amount), values.value(volume)));
            }
        }
    }

    /** Gives a place to the nodes that were put around the file's formulas. */
    private static void place(Expression expression, SourceRange fallback) {
        if (expression instanceof Operation operation) {
            operation.getOperands().forEach(operand -> place(operand, fallback));
            if (operation.getSource() == null && !operation.getOperands().isEmpty()) {
                operation.setSource(operation
                        .getOperands()
                        .get(operation.getOperands().size() - 1)
                        .getSource());
            }
        } else if (expression.getSource() == null) {
            expression.setSource(fallback);
        }
    }

    /** A fact that is a number, or the id of a parameter that holds its formula. */
    private Optional<Expression> marked(Quantity quantity, String fact) {
        String text = quantity.mark.get(fact);
        if (text == null) {
            return Optional.empty();
        } else if (Vocabulary.NUMBER.matcher(text).matches()) {
            return Optional.of(Expressions.constant(Vocabulary.read(text)));
        }
        Quantity holder = quantities.has(text) ? quantities.get(text, quantity.element) : null;
        if (holder == null || (holder.symbol == null && holder.formula() == null)) {
            annotations.setAside(
                    "of " + quantity.id() + " refers to " + text + ", which has no value in the file",
                    quantity.mark.place());
            return Optional.empty();
        }
        return Optional.of(values.seenAtStart(holder));
    }

    /**
     * The marks on reactions are a complete list of the infections only while the infected, and all ways into them, are
     * those of the export.
     */
    private void addFlows(boolean sameInfected) {
        Reactions reactions = new Reactions(source, quantities, values, model);
        List<Flow> marked = new ArrayList<>();
        Element changed = model.getCompartments().stream()
                .filter(compartment -> compartment.isInfected() && compartment.getEquation() != null)
                .findFirst()
                .orElse(null);
        for (Reaction reaction : source.model().getListOfReactions()) {
            boolean exported = annotations.isAsExported(reaction);
            boolean infection = source.mark(reaction).has("infection", "true");
            for (Flow flow : reactions.add(reaction, exported)) {
                boolean enters = isInfected(flow.getTo()) && !isInfected(flow.getFrom());
                if (changed == null && !exported && (infection || enters)) {
                    changed = flow;
                }
                if (infection && sameInfected) {
                    marked.add(flow);
                }
            }
        }
        if (changed == null) {
            marked.forEach(flow -> flow.setInfection(true));
        } else if (!marked.isEmpty()) {
            annotations.setAside(
                    "marks the new infections, but a way into the infected has been added or changed here",
                    changed.getSource());
        }
    }

    private static boolean isInfected(@Nullable Compartment compartment) {
        return compartment != null && compartment.isInfected();
    }

    /** Returns whether they are the ones that the file marks, so that its marks on reactions hold too. */
    private boolean markInfected(List<String> infected) {
        Map<String, Compartment> states = new LinkedHashMap<>();
        Set<Compartment> marked = new HashSet<>();
        for (Quantity quantity : quantities.all()) {
            if (quantity.symbol != null && quantity.state() instanceof Compartment state) {
                states.put(quantity.id(), state);
                states.putIfAbsent(state.getName(), state);
                if (quantity.mark.has("infected", "true")) {
                    marked.add(state);
                }
                if (quantity.mark.get("infected") != null) {
                    settled.add(state);
                }
            }
        }
        if (marked.isEmpty()) {
            settled.clear();
        }
        Set<Compartment> chosen = new HashSet<>(infected.isEmpty() ? marked : Set.of());
        for (String name : infected) {
            Compartment state = states.get(name);
            if (state == null) {
                String hint = Spelling.suggestion(name, states.keySet());
                throw AnalysisException.usage("--infected names " + name
                        + ", which is no species that reactions or a rate rule can change."
                        + (hint.isEmpty() ? " There are " + Spelling.list(List.copyOf(states.keySet())) + "." : hint));
            }
            chosen.add(state);
        }
        chosen.forEach(state -> state.setInfected(true));
        return chosen.equals(marked);
    }

    /**
     * Gives each {@code rateOf} its value. Reactions that each touch one species are equations in disguise, with a
     * reaction for the gains and one for the losses, and become equations so that the flows are found from the terms.
     */
    private void balance() {
        boolean disguised = !source.isExport()
                && model.getFlows().stream().allMatch(flow -> flow.getFrom() == null || flow.getTo() == null);
        if (!disguised && values.rates().isEmpty()) {
            return;
        }
        Map<Compartment, List<Expression>> terms = new LinkedHashMap<>();
        for (Flow flow : model.getFlows()) {
            if (flow.getTo() != null) {
                terms.computeIfAbsent(flow.getTo(), key -> new ArrayList<>()).add(Expressions.copy(flow.getRate()));
            }
            if (flow.getFrom() != null) {
                for (Expression term : Expressions.parts(Expressions.copy(flow.getRate()), Operator.SUM)) {
                    terms.computeIfAbsent(flow.getFrom(), key -> new ArrayList<>())
                            .add(Expressions.negate(term));
                }
            }
        }
        if (disguised) {
            model.getFlows().clear();
            terms.forEach((compartment, list) -> {
                compartment.setEquation(Arithmetic.sum(list));
                place(compartment.getEquation(), compartment.getSource());
            });
        }
        values.rates()
                .forEach((compartment, rate) -> rate.setValue(
                        compartment.getEquation() == null
                                ? Arithmetic.sum(terms.getOrDefault(compartment, List.of()))
                                : Expressions.copy(compartment.getEquation())));
    }
}
