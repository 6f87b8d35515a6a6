package org.epifold.sbml.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.epifold.expression.Expressions;
import org.epifold.model.Compartment;
import org.epifold.model.Definition;
import org.epifold.model.Model;
import org.epifold.model.ModelFactory;
import org.epifold.model.Parameter;
import org.epifold.model.Symbol;
import org.jspecify.annotations.Nullable;
import org.sbml.jsbml.ASTNode;
import org.sbml.jsbml.LocalParameter;
import org.sbml.jsbml.Reaction;
import org.sbml.jsbml.SBase;
import org.sbml.jsbml.Species;

/** Decides what each SBML quantity becomes in the graph, and declares it there, still without a value. */
final class Symbols {
    private static final ModelFactory FACTORY = ModelFactory.eINSTANCE;

    private final SbmlSource source;
    private final Quantities quantities;
    private final Model model;
    private final Set<String> names = new HashSet<>();
    private final Map<Reaction, Map<String, Parameter>> locals = new IdentityHashMap<>();

    Symbols(SbmlSource source, Quantities quantities, Model model) {
        this.source = source;
        this.quantities = quantities;
        this.model = model;
        quantities.all().forEach(quantity -> names.add(quantity.id()));
        for (Quantity quantity : quantities.all()) {
            if (!(quantity.element instanceof Reaction) && !isReplaced(quantity)) {
                declare(quantity);
            }
        }
        declareLocals();
    }

    /** The local parameter with this id, or null. */
    @Nullable
    Parameter local(Reaction reaction, String id) {
        return locals.getOrDefault(reaction, Map.of()).get(id);
    }

    /** A {@code let} that the file has no quantity for, or that is needed only if a formula uses it. */
    Definition definition(String name, SBase element) {
        return add(FACTORY.createDefinition(), name, element);
    }

    Parameter parameter(String name, SBase element) {
        return add(FACTORY.createParameter(), name, element);
    }

    /** A name like this one that nothing else has. */
    String fresh(String stem) {
        String name = stem;
        for (int count = 2; !names.add(name); count++) {
            name = stem + "_" + count;
        }
        return name;
    }

    /** A fixed size of 1, COPASI's copy of a fixed parameter and a bound of a range would only clutter the model. */
    private boolean isReplaced(Quantity quantity) {
        if (quantities.varies(quantity)) {
            return false;
        } else if (quantity.element instanceof org.sbml.jsbml.Compartment compartment) {
            return quantity.initialAssignment == null
                    && !quantity.hasRule()
                    && (!compartment.isSetSize() || compartment.getSize() == 1);
        } else if (quantity.mark.get(Mark.COPY_OF) != null && quantity.initialAssignment != null) {
            ASTNode original = quantity.initialAssignment.getMath();
            return original.getType() == ASTNode.Type.NAME
                    && !quantities.varies(quantities.get(original.getName(), quantity.initialAssignment));
        } else if (quantity.element instanceof org.sbml.jsbml.Parameter parameter && !parameter.isSetValue()) {
            // One without any value is a fault only where it is used.
            return (quantity.mark.has("role", "auxiliary") && !source.used().contains(quantity.id()))
                    || (quantity.initialAssignment == null && !quantity.hasRule());
        }
        return false;
    }

    private void declare(Quantity quantity) {
        Quantity volume = quantities.volume(quantity);
        boolean diluted = volume != null && quantities.varies(volume) && !quantity.hasRule();
        Symbol symbol;
        if (diluted || quantities.isLet(quantity)) {
            symbol = FACTORY.createDefinition();
        } else if (quantity.rateRule != null || quantity.element instanceof Species) {
            symbol = FACTORY.createCompartment();
        } else {
            Parameter parameter = FACTORY.createParameter();
            parameter.setStructural(quantities.isStructural(quantity));
            symbol = parameter;
        }
        String original = Annotations.name(quantity);
        quantity.symbol = add(symbol, names.add(original) ? original : quantity.id(), quantity.element);
        SbmlSource.description(quantity.element)
                .filter(words -> !words.equals(symbol.getName()))
                .ifPresent(symbol::setDescription);
        if (diluted) {
            quantity.amount = add(FACTORY.createCompartment(), fresh(quantity.id() + "_amount"), quantity.element);
        }
    }

    private void declareLocals() {
        Map<String, Integer> uses = new HashMap<>();
        List<Reaction> reactions = source.model().getListOfReactions().stream()
                .filter(Reaction::isSetKineticLaw)
                .toList();
        for (Reaction reaction : reactions) {
            reaction.getKineticLaw()
                    .getListOfLocalParameters()
                    .forEach(local -> uses.merge(local.getId(), 1, Integer::sum));
        }
        for (Reaction reaction : reactions) {
            for (LocalParameter local : reaction.getKineticLaw().getListOfLocalParameters()) {
                String id = local.getId();
                if (!local.isSetValue()) {
                    throw source.fault("not-a-number", "The local parameter " + id + " has no value.", local);
                }
                boolean alone = uses.getOrDefault(id, 0) == 1 && !names.contains(id);
                Parameter parameter = parameter(fresh(alone ? id : id + "_" + reaction.getId()), local);
                parameter.setValue(Expressions.constant(local.getValue()));
                SbmlSource.description(local).ifPresent(parameter::setDescription);
                locals.computeIfAbsent(reaction, key -> new HashMap<>()).put(id, parameter);
            }
        }
    }

    private <T extends Symbol> T add(T symbol, String name, SBase element) {
        symbol.setName(name);
        symbol.setDeclaredName(name);
        symbol.setSource(source.place(element));
        if (symbol instanceof Parameter parameter) {
            model.getParameters().add(parameter);
        } else if (symbol instanceof Compartment compartment) {
            model.getCompartments().add(compartment);
        } else {
            model.getDefinitions().add((Definition) symbol);
        }
        return symbol;
    }
}
