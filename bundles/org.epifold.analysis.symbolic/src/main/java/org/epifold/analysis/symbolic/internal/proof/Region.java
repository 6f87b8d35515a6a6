package org.epifold.analysis.symbolic.internal.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.epifold.analysis.symbolic.internal.algebra.Algebra;
import org.epifold.analysis.symbolic.internal.algebra.Fraction;
import org.epifold.analysis.threshold.steady.FlowNetwork;

/**
 * A set that every solution approaches, given by bounds on the populations and on single compartments, and upper bounds
 * of rational functions on it. Each bound is continuous in those of the region, so a strict inequality that follows
 * from them holds from some time on.
 */
final class Region {
    private static final int MOST_PAIRED_FACTORS = 4;

    private final RationalRates rates;
    private final Algebra algebra;
    private final Order order;
    private final Map<BitSet, Fraction> upper = new LinkedHashMap<>();
    private final Map<BitSet, Fraction> lower = new LinkedHashMap<>();
    private final List<BitSet> populations = new ArrayList<>();

    Region(RationalRates rates, Order order) {
        this.rates = rates;
        this.order = order;
        algebra = rates.model().algebra();
        FlowNetwork network = FlowNetwork.of(rates.model().system());
        for (int[] population : network.populations()) {
            BitSet members = new BitSet();
            Arrays.stream(population).filter(i -> !network.accumulates(i)).forEach(members::set);
            if (!members.isEmpty()) {
                populations.add(members);
            }
        }
    }

    List<BitSet> populations() {
        return populations;
    }

    void confine(BitSet members, boolean above, Fraction bound) {
        (above ? upper : lower).put(members, bound);
    }

    Optional<Fraction> ceiling(BitSet members) {
        return Optional.ofNullable(upper.get(members));
    }

    Optional<Fraction> ceiling(int compartment) {
        return ceiling(Fraction.only(compartment))
                .or(() -> populations.stream()
                        .filter(members -> members.get(compartment))
                        .findFirst()
                        .flatMap(this::ceiling));
    }

    /** A constant that a function never exceeds; empty if none is found. */
    Optional<Fraction> supremum(Fraction function) {
        Fraction part = function.partWith(rates.state());
        Fraction constant = function.over(part);
        List<Fraction> above = new ArrayList<>();
        List<Fraction> below = new ArrayList<>();
        boolean mixed = false;
        for (Map.Entry<Fraction, Integer> power : part.factors().entrySet()) {
            Set<Integer> signs = new HashSet<>();
            monomials(power.getKey())
                    .values()
                    .forEach(coefficient -> signs.add(rates.model().decide(coefficient)));
            if (signs.size() > 1 && power.getValue() < 0) {
                return Optional.empty();
            }
            mixed |= signs.size() > 1;
            Fraction factor = power.getKey().times(signs.contains(1) ? 1 : -1);
            constant = signs.contains(1) || power.getValue() % 2 == 0 ? constant : constant.times(-1);
            (power.getValue() > 0 ? above : below).addAll(Collections.nCopies(Math.abs(power.getValue()), factor));
        }
        if (above.isEmpty() && below.isEmpty()) {
            return Optional.of(function);
        } else if (mixed) {
            List<Fraction> gains = new ArrayList<>();
            monomials(product(above).times(constant)).forEach((m, c) -> gains.add(m.times(order.positivePart(c))));
            return supremum(algebra.sum(gains).over(product(below)));
        }
        Fraction scale = constant;
        return rates.model().decide(scale) > 0
                ? quotient(above, below).map(scale::times)
                : quotient(below, above)
                        .filter(x -> !x.isZero())
                        .map(scale::over)
                        .or(() -> Optional.of(algebra.zero()));
    }

    /** For products of polynomials with no negative coefficient. */
    private Optional<Fraction> quotient(List<Fraction> above, List<Fraction> below) {
        List<Fraction> bounds = new ArrayList<>();
        ratio(product(above), product(below)).ifPresent(bounds::add);
        for (int i = 0; i < above.size() && above.size() + below.size() <= 2 * MOST_PAIRED_FACTORS; i++) {
            for (int j = 0; j < below.size(); j++) {
                Optional<Fraction> pair = ratio(above.get(i), below.get(j));
                if (pair.isPresent()) {
                    quotient(except(above, i), except(below, j))
                            .map(pair.get()::times)
                            .ifPresent(bounds::add);
                }
            }
        }
        Optional<Fraction> separate = Optional.of(algebra.one());
        for (Fraction factor : above) {
            separate = separate.flatMap(x -> largest(monomials(factor)).map(x::times));
        }
        for (Fraction factor : below) {
            separate = separate.flatMap(
                    x -> Optional.of(least(factor)).filter(y -> !y.isZero()).map(x::over));
        }
        separate.ifPresent(bounds::add);
        return order.best(bounds);
    }

    /** As S / N ≤ 1: at most the largest ratio of like coefficients. */
    private Optional<Fraction> ratio(Fraction numerator, Fraction denominator) {
        Map<Fraction, Fraction> below = monomials(denominator);
        List<Fraction> ratios = new ArrayList<>();
        for (Map.Entry<Fraction, Fraction> term : monomials(numerator).entrySet()) {
            Fraction like = below.get(term.getKey());
            if (like == null) {
                return Optional.empty();
            }
            ratios.add(term.getValue().over(like));
        }
        return Optional.of(order.max(ratios));
    }

    /** For a polynomial, given by its monomials. */
    Optional<Fraction> largest(Map<Fraction, Fraction> monomials) {
        Map<Fraction, Fraction> rest = new LinkedHashMap<>(monomials);
        List<Fraction> parts = new ArrayList<>();
        for (BitSet members : populations) {
            Map<Fraction, Fraction> linear = new LinkedHashMap<>(rest);
            linear.keySet()
                    .retainAll(members.stream().mapToObj(algebra::variable).toList());
            Optional<Fraction> total = ceiling(members);
            if (total.isPresent() && !linear.isEmpty()) {
                rest.keySet().removeAll(linear.keySet());
                List<Fraction> bounds = new ArrayList<>();
                for (Fraction level : levels(linear.values())) {
                    excess(linear, level).map(level.times(total.get())::plus).ifPresent(bounds::add);
                }
                order.best(bounds).ifPresent(parts::add);
            }
        }
        Fraction constant = Objects.requireNonNullElse(rest.remove(algebra.one()), algebra.zero());
        return excess(rest, algebra.zero()).map(x -> x.plus(constant).plus(algebra.sum(parts)));
    }

    /** The values of t to try in Σ c x ≤ t Σ x + Σ max(0, c - t) x, which holds for any of them. */
    List<Fraction> levels(Collection<Fraction> coefficients) {
        List<Fraction> levels = new ArrayList<>(coefficients);
        levels.add(algebra.zero());
        levels.add(0, order.max(levels));
        return levels.stream().map(order::positivePart).distinct().toList();
    }

    /** A bound on Σ max(0, c - level) x, from those on single compartments. */
    Optional<Fraction> excess(Map<Fraction, Fraction> monomials, Fraction level) {
        List<Fraction> parts = new ArrayList<>();
        for (Map.Entry<Fraction, Fraction> term : monomials.entrySet()) {
            Optional<Fraction> part = Optional.of(order.excess(term.getValue(), level));
            for (int v : term.getKey().variables().stream().toArray()) {
                part = part.flatMap(x -> x.isZero()
                        ? Optional.of(x)
                        : ceiling(v).map(y -> x.times(y.pow(term.getKey().degree(v)))));
            }
            if (part.isEmpty()) {
                return part;
            }
            parts.add(part.get());
        }
        return Optional.of(algebra.sum(parts));
    }

    /** For a polynomial with no negative coefficient: its constant, and what whole populations must add. */
    private Fraction least(Fraction polynomial) {
        Map<Fraction, Fraction> monomials = monomials(polynomial);
        List<Fraction> parts = new ArrayList<>(List.of(monomials.getOrDefault(algebra.one(), algebra.zero())));
        lower.forEach((members, total) -> parts.add(total.times(order.min(members.stream()
                .mapToObj(i -> monomials.getOrDefault(algebra.variable(i), algebra.zero()))
                .toList()))));
        return algebra.sum(parts);
    }

    private Map<Fraction, Fraction> monomials(Fraction polynomial) {
        return polynomial.collect(rates.state());
    }

    private Fraction product(List<Fraction> factors) {
        return factors.stream().reduce(algebra.one(), Fraction::times);
    }

    private static List<Fraction> except(List<Fraction> factors, int place) {
        List<Fraction> rest = new ArrayList<>(factors);
        rest.remove(place);
        return rest;
    }
}
