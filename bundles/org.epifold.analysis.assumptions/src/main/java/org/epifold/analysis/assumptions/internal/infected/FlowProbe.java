package org.epifold.analysis.assumptions.internal.infected;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.numerics.linear.IntList;
import org.epifold.numerics.linear.StrongComponents;
import org.epifold.numerics.tape.Evaluator;

/**
 * The structure of a model's flows, found by emptying compartments and seeing which rates stop or change.
 *
 * <p>A contact is a flow that uses up one compartment, its source, and stops when only that one is occupied.
 */
public final class FlowProbe {
    /** What a compartment that starts empty holds when it counts as occupied. */
    private static final double FEW = 1e-3;

    final CompiledSystem system;
    final int size;

    private final Progress progress;
    private final Evaluator rates;
    private final double[] start;
    private final double[] occupied;

    /** The compartments that no flow changes. They count as always occupied. */
    private final BitSet fixed = new BitSet();

    /** For each flow, the compartments on which its rate depends. */
    private final List<BitSet> drivers = new ArrayList<>();

    private final BitSet contacts = new BitSet();
    private final int[] source;

    /** For each compartment, those that it fills with no help from another. */
    private final int[][] fills;

    private final int[] population;

    public FlowProbe(Scenario scenario, Progress progress) {
        system = CompiledSystem.of(scenario);
        size = system.size();
        this.progress = progress;
        rates = system.flowRates();
        start = scenario.start().toArray();
        SplittableRandom random = new SplittableRandom(1);
        occupied = Arrays.stream(start)
                .map(value -> (value > 0 ? value : FEW) * random.nextDouble(0.5, 0.9))
                .toArray();
        source = IntStream.range(0, system.flows().size()).map(system::from).toArray();
        fixed.set(0, size);
        flows().flatMap(f -> IntStream.of(from(f), to(f))).filter(i -> i >= 0).forEach(fixed::clear);
        flows().forEach(f -> drivers.add(new BitSet()));
        List<BitSet> partners = flows().mapToObj(f -> new BitSet()).toList();
        fills = probe(partners);
        flows().filter(f -> to(f) >= 0).forEach(f -> findSource(f, partners.get(f)));
        population = components(arrows(true));
    }

    /** Notes the drivers of each flow, and those partners that it needs but that cannot keep it running alone. */
    private int[][] probe(List<BitSet> partners) {
        BitSet all = where(i -> true);
        double[] full = rates(all);
        BitSet always = running(fixed);
        int[][] filled = new int[size][];
        for (int i = 0; i < size; i++) {
            BitSet alone = running(with(fixed, i));
            all.clear(i);
            double[] without = rates(all);
            all.set(i);
            for (int f = 0; f < full.length; f++) {
                boolean needed = i == from(f) || !runs(without[f]);
                drivers.get(f).set(i, runs(full[f]) && without[f] != full[f]);
                partners.get(f).set(i, runs(full[f]) && needed && !alone.get(f) && i != to(f) && !fixed.get(i));
            }
            alone.andNot(always);
            filled[i] = alone.stream().map(this::to).filter(j -> j >= 0).toArray();
        }
        return filled;
    }

    /**
     * A file may write the loss to a contact as a reaction of its own, and T + V -> I uses up both. The source is then
     * the one that is there at the start, and that the infected do not make.
     */
    private void findSource(int flow, BitSet partners) {
        List<Integer> spent = partners.stream()
                .filter(i -> i == from(flow) || out(i).anyMatch(loss -> to(loss) < 0 && mirrors(loss, flow)))
                .boxed()
                .toList();
        if (spent.isEmpty() || (from(flow) >= 0 && !spent.contains(from(flow)))) {
            return;
        }
        BitSet made = spent.size() == 1 ? new BitSet() : filledBy(with(new BitSet(), to(flow)));
        contacts.set(flow);
        source[flow] = spent.stream()
                .min(Comparator.<Integer, Boolean>comparing(i -> start[i] == 0)
                        .thenComparing(i -> made.get(i))
                        .thenComparing(byStart()))
                .orElseThrow();
    }

    private boolean mirrors(int loss, int gain) {
        return drivers.get(gain).stream().allMatch(drivers.get(loss)::get);
    }

    IntStream flows() {
        return IntStream.range(0, source.length);
    }

    IntStream contacts() {
        return contacts.stream();
    }

    IntStream out(int compartment) {
        return flows().filter(f -> from(f) == compartment);
    }

    int from(int flow) {
        return system.from(flow);
    }

    int to(int flow) {
        return system.to(flow);
    }

    /** The compartment whose members a flow moves, or -1. */
    int source(int flow) {
        return source[flow];
    }

    boolean isContact(int flow) {
        return contacts.get(flow);
    }

    /** The same number for the compartments between which individuals move. */
    int population(int compartment) {
        return population[compartment];
    }

    /** The fullest at the start comes first. */
    Comparator<Integer> byStart() {
        return Comparator.comparingDouble(i -> -start[i]);
    }

    /** These, and all that any one of them leads to by itself. */
    BitSet filledBy(BitSet compartments) {
        return reach(fills, compartments);
    }

    /** What is occupied in the end if these and the fixed are at first, and the barred are kept empty. */
    BitSet fill(BitSet seeds, BitSet barred) {
        BitSet present = withFixed(seeds);
        for (int before = -1; present.cardinality() > before; ) {
            before = present.cardinality();
            running(present).stream()
                    .map(this::to)
                    .filter(i -> i >= 0 && !barred.get(i))
                    .forEach(present::set);
        }
        return present;
    }

    BitSet withFixed(BitSet compartments) {
        return union(compartments, fixed);
    }

    /**
     * The flows on which a compartment, or one that it gives rise to without passing through the barred, acts as its
     * origin does not. Immune cells act so on an infection, while hosts at most count in the size of a population.
     */
    IntStream actedOn(int compartment, int origin, BitSet barred) {
        BitSet agents = with(new BitSet(), compartment);
        for (int before = 0; agents.cardinality() > before; ) {
            before = agents.cardinality();
            flows().filter(f -> drivers.get(f).intersects(agents))
                    .map(this::to)
                    .filter(i -> i >= 0 && i != origin && !barred.get(i))
                    .forEach(agents::set);
        }
        return flows().filter(f ->
                drivers.get(f).intersects(agents) && !drivers.get(f).get(origin));
    }

    /** For each compartment, those to which its members can move, and if asked also those from which they come. */
    int[][] arrows(boolean bothWays) {
        IntList tails = new IntList();
        IntList heads = new IntList();
        flows().filter(f -> source[f] >= 0 && to(f) >= 0).forEach(f -> {
            tails.add(source[f]);
            heads.add(to(f));
            if (bothWays) {
                tails.add(to(f));
                heads.add(source[f]);
            }
        });
        return StrongComponents.edges(size, tails, heads);
    }

    /** The flows whose rate is neither 0 nor undefined while just these compartments are occupied. */
    BitSet running(BitSet present) {
        double[] rate = rates(present);
        BitSet running = new BitSet();
        flows().filter(f -> runs(rate[f])).forEach(running::set);
        return running;
    }

    /** The rate of each flow for each member of the compartment that it leaves, while just these are occupied. */
    double[] ratesPerHead(BitSet present) {
        double[] rate = rates(present);
        Arrays.setAll(rate, f -> from(f) >= 0 && runs(rate[f]) ? rate[f] / occupied[from(f)] : 0);
        return rate;
    }

    private double[] rates(BitSet present) {
        progress.check();
        double[] state = new double[size];
        present.stream().forEach(i -> state[i] = occupied[i]);
        rates.setVariables(state);
        return rates.evaluate().outputs();
    }

    private static boolean runs(double rate) {
        return Math.abs(rate) > 0;
    }

    BitSet where(IntPredicate test) {
        BitSet set = new BitSet();
        IntStream.range(0, size).filter(test).forEach(set::set);
        return set;
    }

    BitSet reach(int[][] edges, BitSet seeds) {
        boolean[] marks = new boolean[size];
        seeds.stream().forEach(i -> marks[i] = true);
        StrongComponents.reach(edges, marks);
        return where(i -> marks[i]);
    }

    /** The same number for the compartments of each strongly connected component. */
    int[] components(int[][] edges) {
        int[] component = new int[size];
        for (int[] members : StrongComponents.of(edges)) {
            Arrays.stream(members).forEach(member -> component[member] = members[0]);
        }
        return component;
    }

    /** As {@link BitSet#get}, and false for the -1 that stands for the outside. */
    static boolean holds(BitSet set, int compartment) {
        return compartment >= 0 && set.get(compartment);
    }

    static BitSet with(BitSet set, int member) {
        BitSet more = (BitSet) set.clone();
        more.set(member);
        return more;
    }

    static BitSet union(BitSet one, BitSet other) {
        BitSet both = (BitSet) one.clone();
        both.or(other);
        return both;
    }
}
