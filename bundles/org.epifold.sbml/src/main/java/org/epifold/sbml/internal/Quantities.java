package org.epifold.sbml.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.epifold.analysis.Spelling;
import org.jspecify.annotations.Nullable;
import org.sbml.jsbml.Event;
import org.sbml.jsbml.EventAssignment;
import org.sbml.jsbml.ExplicitRule;
import org.sbml.jsbml.InitialAssignment;
import org.sbml.jsbml.MathContainer;
import org.sbml.jsbml.Reaction;
import org.sbml.jsbml.Rule;
import org.sbml.jsbml.SBase;
import org.sbml.jsbml.Species;
import org.sbml.jsbml.SpeciesReference;

/** The quantities of an SBML model by id, in the order of the file. */
final class Quantities {
    private static final int LONGEST_CHAIN = 300;

    private final SbmlSource source;
    private final MathReader math;
    private final Map<String, Quantity> byId = new LinkedHashMap<>();
    private int depth;

    Quantities(SbmlSource source, MathReader math) {
        this.source = source;
        this.math = math;
        org.sbml.jsbml.Model model = source.model();
        model.getListOfSpecies().forEach(this::add);
        model.getListOfParameters().forEach(this::add);
        model.getListOfCompartments().forEach(this::add);
        for (Reaction reaction : model.getListOfReactions()) {
            add(reaction);
            participants(reaction).stream().filter(SBase::isSetId).forEach(this::add);
        }
        // From level 3 version 2, an element without a formula has no effect.
        for (Rule rule : model.getListOfRules()) {
            if (rule.isSetMath()) {
                attach(rule, settable(((ExplicitRule) rule).getVariable(), rule));
            }
        }
        for (InitialAssignment assignment : model.getListOfInitialAssignments()) {
            Quantity quantity = settable(assignment.getVariable(), assignment);
            if (assignment.isSetMath()) {
                refuseSecond(
                        quantity.initialAssignment != null || quantity.assignmentRule != null, quantity, assignment);
                quantity.initialAssignment = assignment;
            }
        }
        for (Event event : model.getListOfEvents()) {
            for (EventAssignment assignment : event.getListOfEventAssignments()) {
                Quantity quantity = settable(assignment.getVariable(), assignment);
                refuseSecond(quantity.assignmentRule != null, quantity, assignment);
                quantity.eventTarget = true;
            }
        }
    }

    /** The reactants, then the products. */
    static List<SpeciesReference> participants(Reaction reaction) {
        List<SpeciesReference> all = new ArrayList<>(reaction.getListOfReactants());
        all.addAll(reaction.getListOfProducts());
        return all;
    }

    Collection<Quantity> all() {
        return byId.values();
    }

    boolean has(String id) {
        return byId.containsKey(id);
    }

    Quantity get(String id, SBase user) {
        Quantity quantity = byId.get(id);
        if (quantity == null) {
            throw source.fault("unknown-name", id + " is not declared." + Spelling.suggestion(id, byId.keySet()), user);
        }
        return quantity;
    }

    /** The compartment by whose size the amount is divided where the id appears; null if it is no concentration. */
    @Nullable
    Quantity volume(Quantity quantity) {
        return quantity.element instanceof Species species && !species.hasOnlySubstanceUnits() ? home(species) : null;
    }

    /** The compartment of a species; null if that has no dimensions, and so no size. */
    @Nullable
    Quantity home(Species species) {
        Quantity home = get(species.getCompartment(), species);
        if (!(home.element instanceof org.sbml.jsbml.Compartment compartment)) {
            throw source.fault("unknown-name", home.id() + " is not a compartment.", species);
        }
        return compartment.isSetSpatialDimensions() && compartment.getSpatialDimensions() == 0 ? null : home;
    }

    /** Whether it can change in a simulation. A species always counts, since it is never made a parameter. */
    boolean varies(Quantity quantity) {
        Boolean varies = quantity.varies;
        if (varies == null) {
            if (++depth > LONGEST_CHAIN) {
                throw math.tooDeep(quantity.element);
            }
            // Ends a cycle of rules, which is reported when the graph is compiled.
            quantity.varies = true;
            Rule rule = quantity.assignmentRule;
            varies = isState(quantity)
                    || quantity.eventTarget
                    || (rule != null
                            && (quantity.mark.has("role", "let")
                                    || math.mentions(rule.getMath(), id -> varies(get(id, rule)))));
            quantity.varies = varies;
            depth--;
        }
        return varies;
    }

    /**
     * Whether its assignment rule makes it a {@code let}. An exported parameter stays one while its rule names only
     * parameters, which it then follows through events.
     */
    boolean isLet(Quantity quantity) {
        Boolean let = quantity.let;
        if (let == null) {
            if (++depth > LONGEST_CHAIN) {
                throw math.tooDeep(quantity.element);
            }
            quantity.let = true;
            Rule rule = quantity.assignmentRule;
            let = rule != null
                    && varies(quantity)
                    && (!quantity.mark.has("role", "parameter")
                            || isState(quantity)
                            || math.mentions(rule.getMath(), id -> isState(get(id, rule)) || isLet(get(id, rule))));
            quantity.let = let;
            depth--;
        }
        return let;
    }

    /** Whether it was exported as a size of the model, and nothing that may change has a bearing on it. */
    boolean isStructural(Quantity quantity) {
        MathContainer formula = quantity.formula();
        return quantity.mark.has("structural", "true")
                && !varies(quantity)
                && (formula == null
                        || !math.mentions(
                                formula.getMath(), id -> !get(id, formula).mark.has("structural", "true")));
    }

    private static boolean isState(Quantity quantity) {
        return quantity.rateRule != null || quantity.element instanceof Species || quantity.element instanceof Reaction;
    }

    private void add(SBase element) {
        byId.put(element.getId(), new Quantity(element, source.mark(element)));
    }

    private void attach(Rule rule, Quantity quantity) {
        refuseSecond(quantity.hasRule(), quantity, rule);
        if (rule.isRate()) {
            quantity.rateRule = rule;
        } else {
            quantity.assignmentRule = rule;
        }
    }

    private Quantity settable(String id, SBase user) {
        Quantity quantity = get(id, user);
        if (quantity.element instanceof Reaction) {
            throw source.fault("syntax", id + " is a reaction, whose rate only its kineticLaw can set.", user);
        }
        return quantity;
    }

    private void refuseSecond(boolean conflict, Quantity quantity, SBase user) {
        if (conflict) {
            throw source.fault(
                    "duplicate-name", quantity.id() + " is already set by another rule or assignment.", user);
        }
    }
}
