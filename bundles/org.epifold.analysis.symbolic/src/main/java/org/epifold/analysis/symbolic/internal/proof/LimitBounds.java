package org.epifold.analysis.symbolic.internal.proof;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.epifold.analysis.symbolic.internal.algebra.Algebra;
import org.epifold.analysis.symbolic.internal.algebra.Fraction;
import org.epifold.analysis.symbolic.internal.algebra.NoFormula;
import org.epifold.analysis.symbolic.internal.model.SymbolicModel;
import org.epifold.analysis.symbolic.internal.model.Translation;

/** Bounds sums of compartments in the limit: y' ≤ s - m y gives lim sup y ≤ s / m, and likewise from below. */
final class LimitBounds {
    final Region region;
    final List<Step> steps = new ArrayList<>();
    private final RationalRates rates;
    private final SymbolicModel model;
    private final Algebra algebra;
    private final Order order;

    private final List<Fraction> diseaseFree;

    /**
     * One bound, which may use those before it.
     *
     * @param above whether it is an upper bound
     * @param rate m; zero for a total that cannot pass its start value
     */
    record Step(Fraction sum, boolean above, Fraction rate, Fraction limit) {}

    /**
     * Finds them.
     *
     * @param diseaseFree where a concave rate is replaced by its tangent
     */
    LimitBounds(RationalRates rates, Order order, List<Fraction> diseaseFree, Scope scope) {
        this.rates = rates;
        this.order = order;
        this.diseaseFree = diseaseFree;
        model = rates.model();
        algebra = model.algebra();
        region = new Region(rates, order);
        // In the second round, one population or compartment can rest on the bound of a later one.
        for (int round = 0; round < 2 && scope != Scope.NONE; round++) {
            for (BitSet population : region.populations()) {
                if (region.ceiling(population).isEmpty()) {
                    total(population, 1);
                }
                population.stream()
                        .filter(i -> scope.compartments && !model.infected().get(i) && population.cardinality() > 1)
                        .forEach(i -> single(i, population));
            }
        }
        if (scope.floors) {
            region.populations().forEach(population -> total(population, -1));
        }
    }

    /** From above for side 1, from below for -1. */
    private void total(BitSet members, int side) {
        List<Fraction> change =
                rates.change(members).stream().map(x -> x.times(side)).toList();
        Optional<Map<Fraction, Fraction>> line = affineBound(change);
        if (line.isPresent()) {
            Map<Fraction, Fraction> rest = line.get();
            List<Fraction> slopes = members.stream()
                    .mapToObj(i -> Objects.requireNonNullElse(rest.remove(algebra.variable(i)), algebra.zero()))
                    .toList();
            // From above, the largest slope reads best as the least rate of loss: min(a, b), not -max(-a, -b).
            Fraction growth = side > 0
                    ? order.min(slopes.stream().map(x -> x.times(-1)).toList()).times(-1)
                    : order.max(slopes);
            Optional<Fraction> supply = region.largest(rest);
            if (supply.isPresent() && model.decide(growth) == -side && model.decide(supply.get()) != -side) {
                record(
                        members,
                        side > 0,
                        growth.times(-side),
                        supply.get().over(growth).times(-1));
                return;
            }
        }
        if (model.signs().neverNegative(algebra.sum(change).times(-1))) {
            Translation exact = new Translation(model, (operator, x) -> {
                throw NoFormula.because("a start value of a closed population is not rational");
            });
            List<Fraction> starts = members.stream()
                    .mapToObj(i -> model.system().compartments().get(i).getStart())
                    .filter(Objects::nonNull)
                    .map(exact::of)
                    .toList();
            record(members, side > 0, algebra.zero(), algebra.sum(starts));
        }
    }

    /** What the rest of its population feeds a compartment is at most t (N - x), and the excess over t. */
    private void single(int compartment, BitSet population) {
        BitSet own = Fraction.only(compartment);
        affineBound(rates.change(own)).ifPresent(rest -> {
            Fraction growth = Objects.requireNonNullElse(rest.remove(algebra.variable(compartment)), algebra.zero());
            Optional<Fraction> total = region.ceiling(population);
            Map<Fraction, Fraction> fellows = new LinkedHashMap<>(rest);
            fellows.keySet().removeIf(monomial -> total.isEmpty() || !monomial.has(population));
            rest.keySet().removeAll(fellows.keySet());
            for (Fraction level : region.levels(fellows.values())) {
                Fraction rate = level.minus(growth);
                region.largest(rest)
                        .filter(supply -> model.decide(rate) > 0)
                        .flatMap(supply -> region.excess(fellows, level).map(supply::plus))
                        .map(supply -> supply.plus(level.times(total.orElse(algebra.zero())))
                                .over(rate))
                        .filter(limit -> model.decide(limit) >= 0)
                        .filter(limit -> region.ceiling(compartment)
                                .map(known -> order.isBelow(limit, known))
                                .orElse(true))
                        .ifPresent(limit -> record(own, true, rate, limit));
            }
        });
    }

    private void record(BitSet members, boolean above, Fraction rate, Fraction limit) {
        if (above || !limit.isZero()) {
            region.confine(members, above, limit);
            steps.add(new Step(
                    algebra.sum(members.stream().mapToObj(algebra::variable).toList()), above, rate, limit));
        }
    }

    /** The monomials of a function of the first degree that is at least the sum of some terms. */
    private Optional<Map<Fraction, Fraction>> affineBound(List<Fraction> terms) {
        Fraction whole = algebra.sum(terms);
        List<Fraction> bounds = new ArrayList<>();
        for (Fraction term : rates.isAffine(whole) ? List.of(whole) : terms) {
            Optional<Fraction> bound = rates.isAffine(term) ? Optional.of(term) : affineBound(term);
            if (bound.isEmpty()) {
                return Optional.empty();
            }
            bounds.add(bound.get());
        }
        return Optional.of(algebra.sum(bounds).collect(rates.state()));
    }

    private Optional<Fraction> affineBound(Fraction term) {
        Predicate<Fraction> holds = bound -> model.signs().neverNegative(bound.minus(term));
        if (!term.denominator().has(rates.state())) {
            for (Fraction form : List.of(term, term.without(model.infected()))) {
                Fraction tangent = tangent(form);
                if (rates.isAffine(tangent) && holds.test(form) && model.signs().neverNegative(tangent.minus(form))) {
                    return Optional.of(tangent);
                }
            }
        }
        if (holds.test(algebra.zero())) {
            return Optional.of(algebra.zero());
        }
        for (Fraction factor :
                term.numerator().partWith(model.compartments()).factors().keySet()) {
            if (rates.isAffine(factor) && model.signs().of(factor) > 0) {
                Optional<Fraction> perHead = region.supremum(term.over(factor));
                if (perHead.isPresent()) {
                    return perHead.map(factor::times);
                }
            }
        }
        return region.supremum(term);
    }

    private Fraction tangent(Fraction polynomial) {
        Map<Integer, Fraction> point = new HashMap<>();
        model.compartments().stream().forEach(i -> point.put(i, diseaseFree.get(i)));
        List<Fraction> parts = new ArrayList<>(List.of(polynomial.with(point)));
        model.compartments().stream()
                .filter(polynomial::has)
                .forEach(i -> parts.add(polynomial
                        .derivative(i)
                        .with(point)
                        .times(algebra.variable(i).minus(diseaseFree.get(i)))));
        return algebra.sum(parts);
    }
}
