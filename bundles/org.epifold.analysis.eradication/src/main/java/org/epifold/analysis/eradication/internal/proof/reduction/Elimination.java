package org.epifold.analysis.eradication.internal.proof.reduction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.epifold.analysis.eradication.Certificate.Obstacle;

/**
 * Solves the balance of a population whose entries no longer depend on its compartments. This is Gauss's elimination
 * in the form of Grassmann, Taksar and Heyman (1985): a pivot is the sum of what leaves a compartment, so nothing is
 * subtracted and bounds stay sharp. The solution is the only one wherever no pivot is 0.
 */
final class Elimination {
    private final Algebra algebra;
    private final Population population;
    private final Map<Integer, Map<Integer, Formula>> inflows = new HashMap<>();
    private final Map<Integer, Formula> pivots = new LinkedHashMap<>();

    private Elimination(Algebra algebra, Population population) {
        this.algebra = algebra;
        this.population = population;
        population.transfers.forEach((from, row) -> row.forEach((to, rate) -> into(to).put(from, rate)));
    }

    /** Writes the value of each member, and returns the formulas that must not be 0. It uses the population up. */
    static List<Formula> solve(Algebra algebra, Population population, Formula[] state) {
        Elimination elimination = new Elimination(algebra, population);
        Map<Integer, Integer> ranks = new HashMap<>();
        Arrays.stream(population.members)
                .forEach(i -> ranks.put(i, i == population.kept ? Integer.MAX_VALUE : rank(population.outflow(i))));
        List<Integer> order = Arrays.stream(population.members)
                .boxed()
                .sorted(Comparator.comparing(ranks::get))
                .toList();
        Formula total = population.total;
        order.subList(0, order.size() - (total == null ? 0 : 1)).forEach(elimination::eliminate);
        List<Formula> divisors = new ArrayList<>(elimination.pivots.values());
        Map<Integer, Formula> driven = elimination.substitute(order, Formula.ZERO, population::source);
        driven.forEach((i, value) -> state[i] = value);
        if (total != null) {
            Map<Integer, Formula> shares = elimination.substitute(order, Formula.ONE, i -> Formula.ZERO);
            Formula all = algebra.sum(List.copyOf(shares.values()));
            Formula rest = algebra.add(total, algebra.negate(algebra.sum(List.copyOf(driven.values()))));
            Formula scale = algebra.divide(rest, all);
            shares.forEach((i, share) -> state[i] = algebra.add(state[i], algebra.multiply(share, scale)));
            divisors.add(all);
        }
        return divisors;
    }

    /**
     * Constant pivots go first, since they fold into numbers. One that can vanish goes last, where it may not be
     * needed.
     */
    private static int rank(Formula outflow) {
        return outflow.terms().keySet().stream().allMatch(Monomial::varies) ? 2 : outflow.varies() ? 1 : 0;
    }

    private Map<Integer, Formula> into(int member) {
        return inflows.computeIfAbsent(member, key -> new TreeMap<>());
    }

    /** Passes whoever enters a compartment straight on to where they go from there. */
    private void eliminate(int member) {
        Formula pivot = population.outflow(member);
        if (pivot.isZero()) {
            throw new BeyondReach(Obstacle.STRUCTURE);
        }
        pivots.put(member, pivot);
        Formula leaving = algebra.divide(population.exit(member), pivot);
        into(member).forEach((from, rate) -> {
            population.transfersFrom(from).remove(member);
            population.exits.merge(from, algebra.multiply(rate, leaving), algebra::add);
        });
        population.transfersFrom(member).forEach((to, onward) -> {
            Formula share = algebra.divide(onward, pivot);
            into(to).remove(member);
            population.sources.merge(to, algebra.multiply(population.source(member), share), algebra::add);
            into(member).forEach((from, rate) -> {
                if (!from.equals(to)) {
                    into(to).put(
                                    from,
                                    population
                                            .transfersFrom(from)
                                            .merge(to, algebra.multiply(rate, share), algebra::add));
                }
            });
        });
    }

    /** Backwards through the order, with a value for the member that a closed population has left over. */
    private Map<Integer, Formula> substitute(List<Integer> order, Formula last, IntFunction<Formula> sources) {
        Map<Integer, Formula> values = new TreeMap<>();
        for (int k = order.size() - 1; k >= 0; k--) {
            int member = order.get(k);
            List<Formula> gains = new ArrayList<>(List.of(sources.apply(member)));
            into(member)
                    .forEach((from, rate) ->
                            gains.add(algebra.multiply(rate, Objects.requireNonNull(values.get(from)))));
            Formula pivot = pivots.get(member);
            values.put(member, pivot == null ? last : algebra.divide(algebra.sum(gains), pivot));
        }
        return values;
    }
}
