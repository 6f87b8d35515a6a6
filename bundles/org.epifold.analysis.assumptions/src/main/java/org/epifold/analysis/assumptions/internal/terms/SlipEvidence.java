package org.epifold.analysis.assumptions.internal.terms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.assumptions.internal.terms.Piece.Factor;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.analysis.threshold.steady.FlowNetwork;
import org.epifold.expression.Expressions;
import org.epifold.model.Compartment;
import org.epifold.model.Constant;
import org.epifold.model.Definition;
import org.epifold.model.Expression;
import org.epifold.model.Flow;
import org.epifold.model.Operation;
import org.epifold.model.Operator;
import org.epifold.model.Parameter;
import org.epifold.model.Reference;
import org.epifold.model.Symbol;
import org.epifold.numerics.tape.Evaluator;
import org.jspecify.annotations.Nullable;

/**
 * Tells a slip from twins that are meant. The form alone cannot: shedding xi * I beside deaths delta * I has that of
 * gamma * E beside sigma * E. So twins count as a slip only where the rest of the model shows them to be one flow.
 */
final class SlipEvidence {
    /** A difference below this share of a term is rounding. */
    private static final double ROUNDING = 1e-12;

    /** One value is larger than another only if it is so by more than this share. */
    private static final double TIE = 1e-9;

    private final Ledger ledger;
    private final Shapes shapes;
    private final Scenario scenario;
    private final Mention infected = new Mention(Compartment::isInfected);
    private final Map<Compartment, List<Flow>> arrowsOut = new HashMap<>();

    /** Those in a population that has both infected and uninfected compartments. */
    private final Set<Compartment> hosts = new HashSet<>();

    /** For each named factor, the pieces that are written with it. */
    private final Map<Symbol, List<Piece>> uses = new HashMap<>();

    SlipEvidence(Ledger ledger, Shapes shapes, Scenario scenario) {
        this.ledger = ledger;
        this.shapes = shapes;
        this.scenario = scenario;
        for (Flow flow : scenario.model().getFlows()) {
            if (flow.getFrom() != null && flow.getTo() != null) {
                arrowsOut
                        .computeIfAbsent(flow.getFrom(), key -> new ArrayList<>())
                        .add(flow);
            }
        }
        CompiledSystem system = CompiledSystem.of(scenario);
        for (int[] population : FlowNetwork.of(system).populations()) {
            if (Arrays.stream(population)
                            .mapToObj(system::isInfected)
                            .distinct()
                            .count()
                    > 1) {
                Arrays.stream(population).mapToObj(system.compartments()::get).forEach(hosts::add);
            }
        }
        for (Piece piece : ledger.pieces()) {
            piece.readings().stream()
                    .flatMap(List::stream)
                    .map(SlipEvidence::symbol)
                    .filter(Objects::nonNull)
                    .distinct()
                    .forEach(symbol -> uses.computeIfAbsent(symbol, key -> new ArrayList<>())
                            .add(piece));
        }
    }

    /** A loss of the compartment that the gain is proportional to, in the same group, with a name that is in use. */
    Comparator<Twins> likeliestFirst() {
        return Comparator.comparing((Twins twins) ->
                        !ledger.isProportionalTo(twins.gain(), twins.loss().owner()))
                .thenComparing(
                        twins -> !isSameGroup(twins.gain().owner(), twins.loss().owner()))
                .thenComparing(twins -> twins.loss().owner().isInfected())
                .thenComparing(twins -> !twins.gain()
                        .shape()
                        .coefficient()
                        .equals(twins.loss().shape().coefficient()))
                .thenComparing(twins ->
                        uses.getOrDefault(symbol(twins.lost()), List.of()).size() < 2);
    }

    boolean isSlip(Twins twins) {
        if (isExplained(twins) || isExchange(twins)) {
            return false;
        }
        Factor odd = Objects.requireNonNull(twins.gained() == null ? twins.lost() : twins.gained());
        boolean slip;
        if (!varies(odd)) {
            slip = twins.gained() == null || twins.lost() == null ? lacksParameter(twins, odd) : swapsName(twins, odd);
        } else {
            slip = differsInState(twins, odd)
                    || (symbol(twins.gained()) instanceof Definition
                            && symbol(twins.lost()) instanceof Definition
                            && swapsName(twins, odd));
        }
        return slip && !cancels(twins);
    }

    /** Whether one of the two is a multiple of another term, as bursts, yields, shares and counts of cases are. */
    private boolean isExplained(Twins twins) {
        if (isInfection(twins) && twins.lost() == null && isPopulationSize(twins)) {
            return false;
        }
        Piece gain = twins.gain();
        boolean spent = !twins.shared()
                && !ledger.isRepeated(twins.loss())
                && ledger.opposite(twins.loss()).anyMatch(other -> Ledger.isMultiple(other, twins.loss()));
        return spent || ledger.opposite(gain).anyMatch(loss -> Ledger.isMultiple(gain, loss) && !isTaken(loss, twins));
    }

    /** Whether the loss that a gain equals is another's: gamma * I1 belongs to R1, and a force to its strain. */
    private boolean isTaken(Piece loss, Twins twins) {
        Compartment to = twins.gain().owner();
        Predicate<Piece> rightful = other -> isInfection(twins)
                ? ledger.isProportionalTo(other, other.owner()) && !ledger.isProportionalTo(other, to)
                : isSameGroup(other.owner(), loss.owner())
                        && !isSameGroup(to, loss.owner())
                        && isSameGroup(to, twins.loss().owner());
        return loss.shape().equals(twins.gain().shape())
                && ledger.opposite(loss).anyMatch(rightful);
    }

    /** Fractions of patches of different size mix at different rates, and m * (s1 - s2) takes nothing from s1. */
    private boolean isExchange(Twins twins) {
        Piece gain = twins.gain();
        Compartment from = twins.loss().owner();
        if (isInfection(twins)) {
            return false;
        }
        return (ledger.isProportionalTo(gain, from)
                        && ledger.gains(from)
                                .anyMatch(back -> ledger.isProportionalTo(back, gain.owner()) && ledger.isOpen(back)))
                || relaxations(gain).anyMatch(loss -> !Collections.disjoint(loss.factors(), gain.factors()));
    }

    /** The losses of a gain's own compartment that have its rate constant. */
    private Stream<Piece> relaxations(Piece gain) {
        return ledger.losses(gain.owner())
                .filter(loss -> loss.shape().coefficient().equals(gain.shape().coefficient()));
    }

    /** With the same rate constant on both sides, another compartment, or one too few, is rarely meant. */
    private boolean differsInState(Twins twins, Factor odd) {
        Piece gain = twins.gain();
        Compartment to = gain.owner();
        boolean telling = !twins.rest().coefficient().equals(Polynomial.ONE)
                || twins.rest().state().powers().keySet().stream()
                        .anyMatch(atom -> !(shapes.symbol(atom) instanceof Compartment));
        // A chain of delays takes nobody from the compartment that it follows, and gives nobody at its end.
        boolean delay = !isInfection(twins)
                && relaxations(gain).findAny().isPresent()
                && ((!to.isInfected() && !hosts.contains(to) && !sharesMortality(twins))
                        || gain.state().isOne()
                        || leadsTo(to, twins.loss().owner()));
        if (!telling || delay) {
            return false;
        } else if (twins.gained() != null && twins.lost() != null) {
            return odd.divides()
                    || shapes.of(odd.node())
                            .coefficient()
                            .equals(shapes.of(twins.lost().node()).coefficient());
        }
        // A function of the state on the gain may be a share; a gain per head may be growth, or the dilution of
        // fractions.
        return (twins.gained() == null || isCount(odd.node()))
                && (isInfection(twins) || !ledger.isProportionalTo(gain, to));
    }

    private boolean lacksParameter(Twins twins, Factor odd) {
        if (twins.lost() == null) {
            return isInfection(twins) && isPopulationSize(twins);
        } else if (isInfection(twins)) {
            return twins.rest().coefficient().equals(Polynomial.ONE) || exceeds(twins);
        }
        return !odd.divides() && !(odd.node() instanceof Constant) && isOnlySupply(twins);
    }

    /** Whether the gain alone is divided by a parameter as large as the population that it draws on. */
    private boolean isPopulationSize(Twins twins) {
        Factor odd = twins.gained();
        double start = scenario.start().get(twins.loss().owner().getName());
        return odd != null
                && odd.divides()
                && symbol(odd) instanceof Parameter size
                && start > 1
                && scenario.value(size) >= start;
    }

    /** A name that belongs to another flow gives the slip away. Two names of their own may be two processes. */
    private boolean swapsName(Twins twins, Factor odd) {
        Symbol gained = symbol(twins.gained());
        Symbol lost = symbol(twins.lost());
        if (gained == null || lost == null || areRelated(gained, lost)) {
            return false;
        }
        boolean borrowed = uses(gained)
                        .anyMatch(piece -> !piece.gain()
                                || !piece.owner().equals(twins.gain().owner()))
                || uses(lost).anyMatch(piece -> !piece.equals(twins.loss()));
        if (isInfection(twins)) {
            return borrowed || odd.divides() || (!varies(odd) && exceeds(twins));
        } else if (isReproduction(twins, gained)
                || (odd.divides() && !twins.rest().coefficient().equals(Polynomial.ONE))) {
            return false;
        }
        Compartment to = twins.gain().owner();
        boolean individuals = hosts.contains(to)
                || sharesMortality(twins)
                || ledger.losses(to).findAny().isEmpty();
        // The one rate at which a compartment is left may be a total that includes its deaths.
        boolean total = ledger.losses(twins.loss().owner()).count() == 1
                && ledger.losses(to).anyMatch(ledger::isMortality);
        return borrowed ? individuals && (!total || exceeds(twins)) : isOnlySupply(twins) && exceeds(twins);
    }

    /** Whether a rate is one of birth: some class gains at it per head, or the gain enters an earlier stage of life. */
    private boolean isReproduction(Twins twins, Symbol rate) {
        Compartment to = twins.gain().owner();
        Compartment from = twins.loss().owner();
        return uses(rate)
                        .anyMatch(piece ->
                                piece.gain() && ledger.perHead(piece).state().isOne())
                || (leadsTo(to, from)
                        && uses(rate).allMatch(Piece::gain)
                        && ledger.gains(from).noneMatch(gain -> gain.state().isOne()));
    }

    /** Whether a class of individuals has no other gain, and the loss comes from one that leads nowhere else. */
    private boolean isOnlySupply(Twins twins) {
        Compartment to = twins.gain().owner();
        boolean individuals = to.isInfected()
                ? arrowsOut.getOrDefault(to, List.of()).stream()
                        .anyMatch(arrow -> !arrow.getTo().isInfected())
                : sharesMortality(twins)
                        && uses(to).allMatch(piece -> piece.owner().equals(to) || piece.gain());
        return individuals
                && ledger.gains(to).count() == 1
                && !arrowsOut.containsKey(twins.loss().owner());
    }

    private boolean sharesMortality(Twins twins) {
        List<Shape> own = ledger.losses(twins.gain().owner())
                .filter(ledger::isMortality)
                .map(ledger::perHead)
                .toList();
        return ledger.losses(twins.loss().owner()).map(ledger::perHead).anyMatch(own::contains);
    }

    private boolean isInfection(Twins twins) {
        Compartment from = twins.loss().owner();
        return twins.gain().owner().isInfected()
                && !from.isInfected()
                && (ledger.isProportionalTo(twins.loss(), from) || ledger.isProportionalTo(twins.gain(), from))
                && Stream.of(twins.gain(), twins.loss())
                        .anyMatch(piece -> piece.factors().stream()
                                .anyMatch(factor -> !factor.divides() && infected.of(factor.node())));
    }

    /** Whether individuals pass from one compartment to another of some declaration without being infected. */
    private boolean leadsTo(Compartment from, Compartment to) {
        List<Compartment> reached = new ArrayList<>(List.of(from));
        Set<Compartment> seen = new HashSet<>(reached);
        for (int k = 0; k < reached.size(); k++) {
            arrowsOut.getOrDefault(reached.get(k), List.of()).stream()
                    .filter(arrow -> !arrow.isInfection() && seen.add(arrow.getTo()))
                    .forEach(arrow -> reached.add(arrow.getTo()));
        }
        return seen.contains(to);
    }

    /** Whether two compartments have the same subscripts or, like I_h and R_h, the same ending. */
    private static boolean isSameGroup(Compartment one, Compartment other) {
        return one.getSubscripts().isEmpty()
                ? one.getName().length() > 1
                        && one.getName().substring(1).equals(other.getName().substring(1))
                : one.getSubscripts().equals(other.getSubscripts());
    }

    private boolean exceeds(Twins twins) {
        double[] values = values(List.of(twins.gain(), twins.loss()), false);
        return values[0] > (1 + TIE) * values[1];
    }

    /** Whether the two sides are equal though written differently, alone or with the like terms of their equations. */
    private boolean cancels(Twins twins) {
        List<Piece> pieces = new ArrayList<>(List.of(twins.gain(), twins.loss()));
        Stream.concat(
                        ledger.gains(twins.gain().owner()),
                        ledger.losses(twins.loss().owner()))
                .filter(piece -> !piece.equals(twins.gain()) && !piece.equals(twins.loss()) && ledger.isOpen(piece))
                .filter(piece ->
                        piece.shape().coefficient().equals(twins.loss().shape().coefficient()))
                .forEach(pieces::add);
        double[] values = values(pieces, true);
        double net = 0;
        for (int k = 0; k < values.length; k++) {
            net += pieces.get(k).gain() ? values[k] : -values[k];
        }
        return Math.min(Math.abs(net), Math.abs(values[0] - values[1])) < ROUNDING * Math.abs(values[0]);
    }

    /** At a state with no special relation between its entries and, if they are shaken, at such parameters too. */
    private double[] values(List<Piece> pieces, boolean shaken) {
        CompiledSystem system = CompiledSystem.of(scenario);
        double[] inputs = shaken ? system.shakenInputs() : system.inputs();
        Evaluator rates =
                new Evaluator(system.tape(pieces.stream().map(Piece::rate).toList()), inputs);
        double[] state = new double[system.size()];
        Arrays.setAll(state, i -> 0.1 / Math.sqrt(i + Math.PI));
        rates.setVariables(state);
        return rates.evaluate().outputs();
    }

    private Stream<Piece> uses(Symbol symbol) {
        return uses.getOrDefault(symbol, List.of()).stream();
    }

    private boolean varies(Factor factor) {
        return !shapes.of(factor.node()).state().isOne();
    }

    /** Whether it is a compartment or a plain sum of them. */
    private static boolean isCount(Expression node) {
        return Sums.unnamed(node) instanceof Operation sum
                ? sum.getOperator() == Operator.SUM
                        && sum.getOperands().stream().allMatch(part -> part instanceof Reference || isCount(part))
                : node instanceof Reference name && name.getSymbol() instanceof Compartment;
    }

    /** Whether one is defined from the other, as a rate p * sigma is from sigma. */
    private static boolean areRelated(Symbol one, Symbol other) {
        return isDefinedFrom(one, other) || isDefinedFrom(other, one);
    }

    private static boolean isDefinedFrom(Symbol one, Symbol other) {
        Expression value = one instanceof Parameter parameter ? parameter.getValue() : Expressions.reference(one);
        return Expressions.symbols(value).contains(other);
    }

    private static @Nullable Symbol symbol(@Nullable Factor factor) {
        return factor != null && factor.node() instanceof Reference name ? name.getSymbol() : null;
    }
}
