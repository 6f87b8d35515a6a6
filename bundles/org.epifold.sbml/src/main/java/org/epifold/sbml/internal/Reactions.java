package org.epifold.sbml.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.epifold.analysis.system.Vanishing;
import org.epifold.expression.Expressions;
import org.epifold.model.Compartment;
import org.epifold.model.Constant;
import org.epifold.model.Expression;
import org.epifold.model.Flow;
import org.epifold.model.Model;
import org.epifold.model.ModelFactory;
import org.epifold.model.Operator;
import org.jspecify.annotations.Nullable;
import org.sbml.jsbml.Reaction;
import org.sbml.jsbml.Species;
import org.sbml.jsbml.SpeciesReference;

/** Turns reactions into flows: what a reaction takes from one species and gives to another is a flow between them. */
final class Reactions {
    private final SbmlSource source;
    private final Quantities quantities;
    private final Values values;
    private final Model model;

    /** So much of a species is made, or if it is negative used up, for each unit of the reaction. */
    private static final class Share {
        final Quantity species;
        double count;

        Share(Quantity species) {
            this.species = species;
        }

        /** As decimals, so that A -> 0.7 B + 0.3 C leaves no rest that would be a death. */
        void add(double more) {
            count = Double.isFinite(count + more)
                    ? BigDecimal.valueOf(count).add(BigDecimal.valueOf(more)).doubleValue()
                    : count + more;
        }

        Compartment state() {
            return (Compartment) species.state();
        }
    }

    Reactions(SbmlSource source, Quantities quantities, Values values, Model model) {
        this.source = source;
        this.quantities = quantities;
        this.values = values;
        this.model = model;
    }

    /**
     * Adds the flows of a reaction to the model, and returns them.
     *
     * @param exported whether it was written from one flow, which it then is again, even from I to I
     */
    List<Flow> add(Reaction reaction, boolean exported) {
        Expression rate = values.kineticLaw(reaction);
        int first = model.getFlows().size();
        List<Share> shares = new ArrayList<>();
        List<SpeciesReference> participants = Quantities.participants(reaction);
        for (int i = 0; i < participants.size(); i++) {
            SpeciesReference participant = participants.get(i);
            Quantity species = quantities.get(participant.getSpecies(), participant);
            if (!isChanged(species, participant)) {
                continue;
            }
            boolean product = i >= reaction.getReactantCount();
            Expression count = values.stoichiometry(participant);
            if (count instanceof Constant constant) {
                share(shares, species, exported).add(product ? constant.getValue() : -constant.getValue());
            } else {
                Share share = new Share(species);
                flow(product ? null : share, product ? share : null, Arithmetic.times(count, scaled(rate, species)));
            }
        }
        List<Expression> ways = exported ? List.of(rate) : ways(reaction, rate, shares);
        pair(ways.get(0), shares, 1);
        if (ways.size() > 1) {
            pair(ways.get(1), shares, -1);
        }
        List<Flow> flows =
                List.copyOf(model.getFlows().subList(first, model.getFlows().size()));
        for (Flow flow : flows) {
            flow.setSource(source.place(reaction));
            SbmlSource.description(reaction).ifPresent(flow::setDescription);
        }
        return flows;
    }

    private boolean isChanged(Quantity quantity, SpeciesReference user) {
        if (!(quantity.element instanceof Species species)) {
            throw source.fault("unknown-name", quantity.id() + " is not a species.", user);
        } else if (!species.getBoundaryCondition() && (quantity.hasRule() || species.getConstant())) {
            throw source.fault(
                    "syntax",
                    "The species " + quantity.id() + " is " + (quantity.hasRule() ? "set by a rule" : "constant")
                            + ", so it can be in a reaction only with boundaryCondition=\"true\".",
                    user);
        }
        return !species.getBoundaryCondition();
    }

    /** Shares are netted, so that S + I -> 2 I is S -> I. */
    private Share share(List<Share> shares, Quantity species, boolean apart) {
        for (Share share : shares) {
            if (share.species == species && !apart) {
                return share;
            }
        }
        shares.add(new Share(species));
        return shares.get(shares.size() - 1);
    }

    /** The rate forward and, if it is written as a difference whose negative terms use the products, backward. */
    private List<Expression> ways(Reaction reaction, Expression rate, List<Share> shares) {
        List<Expression> factors = Expressions.parts(Expressions.copy(rate), Operator.PRODUCT);
        List<Expression> sums = factors.stream()
                .filter(factor -> Expressions.parts(factor, Operator.SUM).stream()
                        .anyMatch(term -> Expressions.negated(term) != null))
                .toList();
        // Logistic births are a difference too, whatever the reaction says of itself.
        boolean birth = shares.stream().allMatch(share -> share.count >= 0);
        if (!(reaction.getReversible() || birth) || sums.size() != 1) {
            return List.of(rate);
        }
        factors.remove(sums.get(0));
        List<Expression> forward = new ArrayList<>();
        List<Expression> backward = new ArrayList<>();
        for (Expression term : Expressions.parts(sums.get(0), Operator.SUM)) {
            if (Expressions.negated(term) == null) {
                forward.add(term);
            } else if (shares.stream().allMatch(share -> share.count <= 0 || usesUp(term, share, birth))) {
                backward.add(Expressions.negate(term));
            } else {
                return List.of(rate);
            }
        }
        if (forward.isEmpty() || shares.stream().noneMatch(share -> share.count > 0)) {
            return List.of(rate);
        }
        Expression common = Arithmetic.product(factors);
        return Stream.of(forward, backward)
                .map(terms -> Arithmetic.times(Expressions.copy(common), Arithmetic.sum(terms)))
                .toList();
    }

    /** Crowding by a total, as in r * N * (1 - N / K), would drain the species if it were a flow of its own. */
    private static boolean usesUp(Expression term, Share product, boolean birth) {
        return birth
                ? new Vanishing().whenEmpty(term, product.state())
                : Expressions.symbols(term).contains(product.species.symbol);
    }

    /** The uninfected are matched first, and with the infected: in S + V -> I it is S that becomes I. */
    private void pair(Expression rate, List<Share> shares, int sign) {
        List<Share> losses = side(shares, -sign);
        List<Share> gains = side(shares, sign);
        losses.sort(Comparator.comparing(share -> share.state().isInfected()));
        gains.sort(Comparator.comparing(share -> !share.state().isInfected()));
        for (Share loss : losses) {
            for (Share gain : gains) {
                double count = Math.min(loss.count, gain.count);
                if (count > 0 && scale(loss.species).equals(scale(gain.species))) {
                    flow(loss, gain, counted(count, rate, loss));
                    loss.add(-count);
                    gain.add(-count);
                }
            }
        }
        losses.stream()
                .filter(loss -> loss.count != 0)
                .forEach(loss -> flow(loss, null, counted(loss.count, rate, loss)));
        gains.stream()
                .filter(gain -> gain.count != 0)
                .forEach(gain -> flow(null, gain, counted(gain.count, rate, gain)));
    }

    private static List<Share> side(List<Share> shares, int sign) {
        List<Share> side = new ArrayList<>();
        for (Share share : shares) {
            if (share.count * sign > 0) {
                Share copy = new Share(share.species);
                copy.count = Math.abs(share.count);
                side.add(copy);
            }
        }
        return side;
    }

    private Expression counted(double count, Expression rate, Share share) {
        return Arithmetic.times(Expressions.constant(count), scaled(rate, share.species));
    }

    /** The rate at which one unit of stoichiometry changes the state of a species. */
    private Expression scaled(Expression rate, Quantity species) {
        Scale scale = scale(species);
        Expression scaled = Expressions.copy(rate);
        if (scale.volume() != null) {
            scaled = Arithmetic.perSize(scaled, values.value(scale.volume()));
        }
        return scale.factor() == null ? scaled : Arithmetic.times(values.value(scale.factor()), scaled);
    }

    private record Scale(
            @Nullable Quantity volume, @Nullable Quantity factor) {}

    private Scale scale(Quantity quantity) {
        Species species = (Species) quantity.element;
        Quantity volume = quantity.amount == null ? quantities.volume(quantity) : null;
        String factor = species.isSetConversionFactor()
                ? species.getConversionFactor()
                : source.model().getConversionFactor();
        return new Scale(
                volume == null || volume.symbol == null ? null : volume,
                factor.isEmpty() ? null : quantities.get(factor, species));
    }

    private void flow(@Nullable Share from, @Nullable Share to, Expression rate) {
        Flow flow = ModelFactory.eINSTANCE.createFlow();
        if (from != null) {
            flow.setFrom(from.state());
        }
        if (to != null) {
            flow.setTo(to.state());
        }
        flow.setRate(rate);
        model.getFlows().add(flow);
    }
}
