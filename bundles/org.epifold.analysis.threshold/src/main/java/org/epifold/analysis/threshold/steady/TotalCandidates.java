package org.epifold.analysis.threshold.steady;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.epifold.analysis.system.Attribute;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.analysis.system.Vanishing;
import org.epifold.model.Compartment;
import org.epifold.model.Constant;
import org.epifold.model.Expression;
import org.epifold.model.Flow;
import org.epifold.model.Operation;
import org.epifold.model.Reference;
import org.epifold.model.Symbol;
import org.epifold.numerics.linear.IntList;

/**
 * The compartments that look like totals, each with the sets of others that it might count. These are guesses from the
 * form of the flows, which {@link Totals} puts to the test.
 */
final class TotalCandidates {
    /** The compartments from which the parts of one total are sought. */
    private static final int SEEDS = 6;

    private static final int MOST_LEAVES = 16;

    /**
     * A possible set of parts.
     *
     * @param bounded whether the total may also count a class that is left out
     */
    record Guess(int[] parts, boolean bounded) {}

    private final CompiledSystem system;
    private final FlowNetwork network;
    private final IntList[] touching;
    private final boolean[] drained;
    private final boolean[] candidate;

    /** Those in a population without infected compartments. */
    private final boolean[] apart;

    private final Map<Integer, List<Guess>> guesses = new LinkedHashMap<>();
    private final Map<String, List<Integer>> bySubscript = new HashMap<>();

    /** The first compartments, and the first parameters and numbers, that an expression is written in. */
    private final Attribute<Set<Object>> leaves = new Attribute<>() {
        @Override
        protected Set<Object> derive(Expression expression) {
            if (expression instanceof Operation operation) {
                List<Object> all = operation.getOperands().stream()
                        .flatMap(operand -> of(operand).stream())
                        .distinct()
                        .toList();
                return Stream.concat(
                                all.stream()
                                        .filter(Compartment.class::isInstance)
                                        .limit(MOST_LEAVES),
                                all.stream()
                                        .filter(leaf -> !(leaf instanceof Compartment))
                                        .limit(MOST_LEAVES))
                        .collect(Collectors.toCollection(LinkedHashSet::new));
            }
            return expression instanceof Constant constant
                    ? Set.of(constant.getValue())
                    : expression instanceof Reference name ? Set.of(name.getSymbol()) : Set.of();
        }
    };

    /** The parts that may still be listed, which keeps the work linear in the size of the model. */
    private long budget;

    private TotalCandidates(CompiledSystem system) {
        this.system = system;
        network = FlowNetwork.of(system);
        touching = new IntList[system.size()];
        drained = new boolean[system.size()];
        candidate = new boolean[system.size()];
        apart = new boolean[system.size()];
        budget = 1_000_000 + 100L * system.flows().size();
        findCandidates();
        for (int i = 0; i < candidate.length; i++) {
            if (!candidate[i]) {
                bySubscript.computeIfAbsent("", key -> new ArrayList<>()).add(i);
                for (String subscript : new HashSet<>(subscripts(i))) {
                    bySubscript
                            .computeIfAbsent(subscript, key -> new ArrayList<>())
                            .add(i);
                }
            }
        }
        for (int i = 0; i < candidate.length && budget > 0; i++) {
            if (candidate[i]) {
                guesses.put(i, guess(i));
            }
        }
    }

    static Map<Integer, List<Guess>> of(CompiledSystem system) {
        return system.derived(TotalCandidates.class, TotalCandidates::new).guesses;
    }

    /** A total loses in proportion to another compartment, or stands apart from the populations whose rates use it. */
    private void findCandidates() {
        for (int[] population : network.populations()) {
            if (Arrays.stream(population).noneMatch(system::isInfected)) {
                Arrays.stream(population).forEach(i -> apart[i] = true);
            }
        }
        Arrays.setAll(touching, i -> new IntList());
        Vanishing vanishing = new Vanishing();
        double[] start = system.start();
        boolean[] susceptible = new boolean[apart.length];
        List<Expression> others = new ArrayList<>();
        for (int f = 0; f < system.flows().size(); f++) {
            Flow flow = system.flows().get(f);
            int from = system.from(f);
            int to = system.to(f);
            for (int end : new int[] {from, to}) {
                if (end >= 0) {
                    touching[end].add(f);
                }
            }
            if (from >= 0) {
                susceptible[from] |= flow.isInfection();
                drained[from] |= !vanishing.whenEmpty(flow.getRate(), flow.getFrom())
                        && isLargest(
                                from,
                                drains(flow, vanishing)
                                        .mapToInt(system::position)
                                        .toArray(),
                                start);
            }
            if ((from >= 0 && !apart[from]) || (to >= 0 && !apart[to])) {
                others.add(flow.getRate());
            }
        }
        boolean anyApart = IntStream.range(0, apart.length).anyMatch(i -> apart[i] && !network.accumulates(i));
        boolean[] used = anyApart ? system.tape(others).used() : apart;
        for (int i = 0; i < candidate.length; i++) {
            candidate[i] =
                    (drained[i] && !susceptible[i]) || (anyApart && apart[i] && used[i] && touching[i].size() > 0);
        }
    }

    /** V' = p * (N - S - V) also loses in proportion to S, but V is too small to be counting S. */
    private static boolean isLargest(int total, int[] others, double[] start) {
        return others.length > 0 && Arrays.stream(others).allMatch(i -> start[total] >= 0.9 * start[i]);
    }

    /** The other compartments that a loss is proportional to or, like {@code mu * (S + I)}, is written in alone. */
    private Stream<Symbol> drains(Flow loss, Vanishing vanishing) {
        Set<Symbol> factors = vanishing.of(loss.getRate());
        Set<Object> written = factors.isEmpty() ? leaves(loss) : Set.copyOf(factors);
        return written.stream()
                .filter(leaf -> leaf instanceof Compartment && !written.contains(loss.getFrom()))
                .map(Symbol.class::cast);
    }

    private List<Guess> guess(int total) {
        Set<Object> written = new LinkedHashSet<>();
        Arrays.stream(touching[total].toArray())
                .forEach(f -> written.addAll(leaves(system.flows().get(f))));
        List<String> own = subscripts(total);
        IntPredicate inScope = i -> !candidate[i] && subscripts(i).containsAll(own);
        int[] scope = bySubscript.getOrDefault(own.isEmpty() ? "" : own.get(0), List.of()).stream()
                .mapToInt(i -> i)
                .filter(inScope)
                .toArray();
        int[] named = written.stream()
                .filter(Compartment.class::isInstance)
                .mapToInt(one -> system.position((Symbol) one))
                .filter(inScope)
                .toArray();
        List<Guess> found = new ArrayList<>();
        // A flow that the total's own equation is written with crosses the border of what it counts.
        IntPredicate inner = f -> !leaves(system.flows().get(f)).stream()
                .filter(leaf -> !(leaf instanceof Compartment))
                .allMatch(written::contains);
        int[] loose = filter(scope, i -> apart[i] && !network.accumulates(i));
        Set<Integer> seen = new HashSet<>();
        int[] seeds = named.length > 0 ? named : scope;
        for (int k = 0, tried = 0; k < seeds.length && tried < SEEDS; k++) {
            if (!seen.contains(seeds[k])) {
                tried++;
                int[] group = reach(new int[] {seeds[k]}, inScope, inner);
                Arrays.stream(group).forEach(seen::add);
                add(found, group, false);
                int[] population = reach(group, inScope, f -> true);
                add(found, population, drained[total]);
                add(found, filter(population, i -> !network.accumulates(i)), drained[total]);
                add(found, filter(population, system::isInfected), false);
                add(
                        found,
                        IntStream.concat(IntStream.of(population), IntStream.of(loose))
                                .distinct()
                                .sorted()
                                .toArray(),
                        false);
            }
        }
        add(found, reach(named, inScope, inner), false);
        add(found, reach(named, inScope, f -> true), drained[total]);
        add(found, scope, false);
        return found;
    }

    private void add(List<Guess> found, int[] parts, boolean bounded) {
        budget -= parts.length;
        if (parts.length > 0
                && found.stream()
                        .noneMatch(known -> Arrays.equals(known.parts(), parts) && (known.bounded() || !bounded))) {
            found.add(new Guess(parts, bounded));
        }
    }

    /** The compartments that some flows join to these, in rising order. */
    private int[] reach(int[] seeds, IntPredicate compartments, IntPredicate flows) {
        Set<Integer> reached = new HashSet<>();
        List<Integer> order = new ArrayList<>();
        Arrays.stream(seeds).filter(reached::add).forEach(order::add);
        for (int k = 0; k < order.size(); k++) {
            for (int f : touching[order.get(k)].toArray()) {
                int other = system.from(f) == order.get(k) ? system.to(f) : system.from(f);
                if (other >= 0 && !reached.contains(other) && compartments.test(other) && flows.test(f)) {
                    reached.add(other);
                    order.add(other);
                }
            }
        }
        return order.stream().mapToInt(i -> i).sorted().toArray();
    }

    private Set<Object> leaves(Flow flow) {
        return leaves.of(flow.getRate());
    }

    private List<String> subscripts(int compartment) {
        return system.compartments().get(compartment).getSubscripts();
    }

    private static int[] filter(int[] compartments, IntPredicate kept) {
        return Arrays.stream(compartments).filter(kept).toArray();
    }
}
