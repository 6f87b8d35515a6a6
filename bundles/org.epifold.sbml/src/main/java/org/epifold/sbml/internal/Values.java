package org.epifold.sbml.internal;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.epifold.expression.Expressions;
import org.epifold.model.Compartment;
import org.epifold.model.Definition;
import org.epifold.model.Expression;
import org.epifold.model.Parameter;
import org.jspecify.annotations.Nullable;
import org.sbml.jsbml.MathContainer;
import org.sbml.jsbml.Reaction;
import org.sbml.jsbml.SBase;
import org.sbml.jsbml.Species;
import org.sbml.jsbml.SpeciesReference;

/** What the ids of a model stand for: while it runs, and at the start, where only parameters may be named. */
@SuppressWarnings("deprecation") // stoichiometryMath is how level 2 says it.
final class Values implements MathReader.Scope {
    private final SbmlSource source;
    private final Quantities quantities;
    private final Symbols symbols;
    private final MathReader math;
    private final MathReader.Scope atStart = new AtStart();
    private final Set<Quantity> starting = new HashSet<>();
    private final Map<Compartment, Definition> rates = new LinkedHashMap<>();

    Values(SbmlSource source, Quantities quantities, Symbols symbols, MathReader math) {
        this.source = source;
        this.quantities = quantities;
        this.symbols = symbols;
        this.math = math;
    }

    Expression read(MathContainer holder) {
        return math.read(holder, this);
    }

    Expression readAtStart(MathContainer holder) {
        return math.read(holder, atStart);
    }

    /** The lets that {@code rateOf} has asked for, whose values follow from the finished flows. */
    Map<Compartment, Definition> rates() {
        return rates;
    }

    @Override
    public Expression value(String id, SBase user) {
        return value(quantities.get(id, user));
    }

    Expression value(Quantity quantity) {
        if (quantity.symbol == null && quantity.element instanceof Reaction reaction) {
            Definition rate = symbols.definition(quantity.id(), reaction);
            quantity.symbol = rate;
            rate.setValue(kineticLaw(reaction));
        }
        return quantity.symbol == null ? start(quantity) : Expressions.reference(quantity.symbol);
    }

    @Override
    public Expression rateOf(String id, SBase user) {
        Quantity quantity = quantities.get(id, user);
        Quantity volume = quantities.volume(quantity);
        if (quantity.symbol instanceof Compartment compartment) {
            return rate(compartment, id, user);
        } else if (quantity.amount != null && volume != null) {
            if (volume.symbol instanceof Definition) {
                throw source.fault(
                        "unsupported",
                        "rateOf is not supported for " + id + ", a concentration in " + volume.id()
                                + ", whose size an assignmentRule defines.",
                        user);
            }
            // The concentration is x = n / V, so x' = (n' - x V') / V.
            Expression change = rate(quantity.amount, quantity.amount.getName(), user);
            if (volume.rateRule != null) {
                change = Arithmetic.minus(change, Arithmetic.times(value(quantity), rateOf(volume.id(), user)));
            }
            return Expressions.divide(change, value(volume));
        } else if (quantity.symbol instanceof Definition || quantity.element instanceof Reaction) {
            throw source.fault("unsupported", "rateOf is not supported for " + id + ", which a formula defines.", user);
        }
        return Expressions.constant(0);
    }

    private Expression rate(Compartment state, String stem, SBase user) {
        return Expressions.reference(
                rates.computeIfAbsent(state, key -> symbols.definition(symbols.fresh(stem + "_rate"), user)));
    }

    Expression kineticLaw(Reaction reaction) {
        return kineticLaw(reaction, this);
    }

    private Expression kineticLaw(Reaction reaction, MathReader.Scope outer) {
        if (!reaction.isSetKineticLaw() || !reaction.getKineticLaw().isSetMath()) {
            throw source.fault(
                    "unsupported",
                    "The reaction " + reaction.getId() + " has no kineticLaw, so its rate is unknown.",
                    reaction);
        }
        return math.read(reaction.getKineticLaw(), new MathReader.Scope() {
            @Override
            public Expression value(String id, SBase user) {
                Parameter local = symbols.local(reaction, id);
                return local == null ? outer.value(id, user) : Expressions.reference(local);
            }

            @Override
            public Expression rateOf(String id, SBase user) {
                return symbols.local(reaction, id) == null ? outer.rateOf(id, user) : Expressions.constant(0);
            }

            @Override
            public Expression time() {
                return outer.time();
            }
        });
    }

    /** The value that its id has at the start, in the parameters. */
    Expression start(Quantity quantity) {
        if (!starting.add(quantity)) {
            throw source.fault(
                    "cyclic-definition",
                    "The start value of " + quantity.id() + " depends on itself.",
                    quantity.element);
        }
        MathContainer formula = quantity.formula();
        Expression start = formula != null ? readAtStart(formula) : declared(quantity);
        starting.remove(quantity);
        return start;
    }

    /** What a formula that is computed at the start sees of it. */
    Expression seenAtStart(Quantity quantity) {
        return quantity.symbol instanceof Parameter parameter ? Expressions.reference(parameter) : start(quantity);
    }

    private Expression declared(Quantity quantity) {
        SBase element = quantity.element;
        if (element instanceof Reaction reaction) {
            return kineticLaw(reaction, atStart);
        } else if (element instanceof Species species) {
            return declared(species, quantities.volume(quantity));
        } else if (element instanceof SpeciesReference reference) {
            return stoichiometry(reference, atStart);
        } else if (element instanceof org.sbml.jsbml.Compartment compartment) {
            return Expressions.constant(compartment.isSetSize() ? compartment.getSize() : 1);
        } else if (element instanceof org.sbml.jsbml.Parameter parameter && parameter.isSetValue()) {
            return Expressions.constant(parameter.getValue());
        }
        throw source.fault(
                "not-a-number", quantity.id() + " has no value. Give it one, or an initialAssignment.", element);
    }

    private Expression declared(Species species, @Nullable Quantity volume) {
        if (species.isSetInitialAmount()) {
            Expression amount = Expressions.constant(species.getInitialAmount());
            return volume == null ? amount : Arithmetic.perSize(amount, seenAtStart(volume));
        } else if (species.isSetInitialConcentration()) {
            Expression concentration = Expressions.constant(species.getInitialConcentration());
            Quantity home = quantities.home(species);
            return volume != null || home == null ? concentration : Arithmetic.times(concentration, seenAtStart(home));
        }
        throw source.fault(
                "not-a-number",
                "The species " + species.getId() + " has no initialAmount or initialConcentration.",
                species);
    }

    Expression stoichiometry(SpeciesReference reference) {
        return reference.isSetId() && !reference.isSetStoichiometryMath()
                ? value(reference.getId(), reference)
                : stoichiometry(reference, this);
    }

    private Expression stoichiometry(SpeciesReference reference, MathReader.Scope scope) {
        if (reference.isSetStoichiometryMath()
                && reference.getStoichiometryMath().isSetMath()) {
            return math.read(reference.getStoichiometryMath(), scope);
        }
        return Expressions.constant(reference.isSetStoichiometry() ? reference.getStoichiometry() : 1);
    }

    private final class AtStart implements MathReader.Scope {
        @Override
        public Expression value(String id, SBase user) {
            return seenAtStart(quantities.get(id, user));
        }

        @Override
        public Expression rateOf(String id, SBase user) {
            throw source.fault("unsupported", "rateOf is not supported in a start value.", user);
        }

        @Override
        public Expression time() {
            return Expressions.constant(0);
        }
    }
}
