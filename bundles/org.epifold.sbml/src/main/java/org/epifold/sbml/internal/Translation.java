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
import org.epifold.analysis.internal.text.Spelling;
import org.epifold.model.Compartment;
import org.epifold.model.Definition;
import org.epifold.model.Expression;
import org.epifold.model.Flow;
import org.epifold.model.Model;
import org.epifold.model.ModelFactory;
import org.epifold.model.Operation;
import org.epifold.model.Operator;
import org.epifold.model.Parameter;
import org.epifold.model.SourceRange;
import org.epifold.model.internal.Expressions;
import org.sbml.jsbml.Reaction;

/** One graph made from an SBML model, before its flows and infections are completed. */
final class Translation {
    private static final int LONGEST_NAME = 30;

    private final SbmlSource source;
    private final Model model = ModelFactory.eINSTANCE.createModel();
    private final Quantities quantities;
    private final Values values;
    private final Events events;

    /**
     * Makes the graph.
     *
     * @param infected names of species; empty for those that the file marks
     */
    Translation(SbmlSource source, String fileName, List<String> infected, Progress progress) {
        this.source = source;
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
        boolean asMarked = markInfected(infected);
        Reactions reactions = new Reactions(source, quantities, values, model);
        for (Reaction reaction : source.model().getListOfReactions()) {
            reactions.add(reaction, asMarked && source.mark(reaction).has("infection", "true"));
        }
        events.addAll(source.model().getListOfEvents());
        balance();
    }

    Model model() {
        return model;
    }

    Events events() {
        return events;
    }

    private void describe(String fileName) {
        org.sbml.jsbml.Model sbml = source.model();
        Mark mark = source.mark(sbml);
        String id = mark.facts().getOrDefault("id", fileName);
        // A long id is the title again, with underscores.
        String name = mark.facts().getOrDefault("name", id.length() > LONGEST_NAME ? fileName : id);
        model.setName(name);
        SbmlSource.description(sbml).filter(title -> !title.equals(name)).ifPresent(model::setTitle);
        Optional.ofNullable(mark.has(TimeUnits.CHOSEN, "second") ? "second" : mark.get(TimeUnits.WORD))
                .ifPresent(model::setTimeUnit);
        model.setSource(mark.place());
        String control = mark.get("control");
        if (control != null && quantities.get(control, sbml).symbol instanceof Parameter parameter) {
            model.setControl(parameter);
        }
    }

    private void define(Quantity quantity) {
        Quantity volume = quantities.volume(quantity);
        if (quantity.symbol instanceof Parameter parameter) {
            parameter.setValue(values.start(quantity));
            marked(quantity, "lower").ifPresent(parameter::setLower);
            marked(quantity, "upper").ifPresent(parameter::setUpper);
        } else if (quantity.symbol instanceof Compartment compartment) {
            compartment.setStart(values.start(quantity));
            Optional.ofNullable(quantity.rateRule).map(values::read).ifPresent(compartment::setEquation);
            marked(quantity, "diseaseFree").ifPresent(compartment::setDiseaseFree);
        } else if (quantity.symbol instanceof Definition definition) {
            if (quantity.assignmentRule != null) {
                definition.setValue(values.read(quantity.assignmentRule));
            } else if (quantity.amount != null && volume != null) {
                quantity.amount.setStart(Arithmetic.times(values.start(quantity), values.seenAtStart(volume)));
                definition.setValue(Arithmetic.divide(Expressions.reference(quantity.amount), values.value(volume)));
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
        return Optional.ofNullable(quantity.mark.get(fact))
                .map(text -> Vocabulary.NUMBER.matcher(text).matches()
                        ? Expressions.constant(Vocabulary.read(text))
                        : values.seenAtStart(quantities.get(text, quantity.element)));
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
            }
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
                terms.computeIfAbsent(flow.getTo(), key -> new ArrayList<>()).add(Arithmetic.copy(flow.getRate()));
            }
            if (flow.getFrom() != null) {
                for (Expression term : Arithmetic.parts(Arithmetic.copy(flow.getRate()), Operator.SUM)) {
                    terms.computeIfAbsent(flow.getFrom(), key -> new ArrayList<>())
                            .add(Arithmetic.negate(term));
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
                                : Arithmetic.copy(compartment.getEquation())));
    }
}
