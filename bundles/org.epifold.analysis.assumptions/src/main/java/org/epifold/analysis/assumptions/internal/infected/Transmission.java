package org.epifold.analysis.assumptions.internal.infected;

import static org.epifold.analysis.assumptions.internal.infected.FlowProbe.holds;
import static org.epifold.analysis.assumptions.internal.infected.FlowProbe.with;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.epifold.numerics.linear.IntList;
import org.epifold.numerics.linear.StrongComponents;

/**
 * Finds the compartments that keep an infection going: those that multiply through contact with what is there without
 * them, and those that lead to them.
 */
public final class Transmission {
    private final FlowProbe probe;
    private final BitSet present;
    private final List<Link> links = new ArrayList<>();
    private final int[] component;

    /** Added to those that are present, the cause starts a flow into the effect. */
    private record Link(int cause, int effect, int flow) {}

    private Transmission(FlowProbe probe, BitSet present) {
        this.probe = probe;
        this.present = present;
        BitSet background = probe.running(present);
        probe.where(i -> !present.get(i)).stream()
                .forEach(i -> probe.running(with(present, i)).stream()
                        .filter(f -> !background.get(f) && probe.to(f) >= 0 && !present.get(probe.to(f)))
                        .forEach(f -> links.add(new Link(i, probe.to(f), f))));
        component = probe.components(causes());
    }

    /** Empty if nothing multiplies. */
    public static BitSet spreaders(FlowProbe probe) {
        Transmission usual = new Transmission(probe, uninfected(probe, new BitSet()));
        BitSet found = usual.throughContact();
        if (found.isEmpty()) {
            // The infected may arise from nothing, which the checks will explain once they are marked.
            found = new Transmission(probe, uninfected(probe, probe.where(i -> true))).throughContact();
        }
        return found.isEmpty() ? usual.withoutSusceptibles() : found;
    }

    /**
     * Those that are fed from outside, the sources of contacts, and what these fill. A source that would set off a
     * contact with another is no susceptible, but a prey of the immune system or open to a second infection.
     */
    private static BitSet uninfected(FlowProbe probe, BitSet barred) {
        BitSet targets = new BitSet();
        probe.contacts().map(probe::to).forEach(targets::set);
        BitSet later = probe.filledBy(targets);
        List<Integer> sources = probe.contacts()
                .map(probe::source)
                .distinct()
                .boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(later::get).thenComparing(probe.byStart()))
                .toList();
        BitSet present = probe.fill(new BitSet(), barred);
        for (int source : sources) {
            if (!present.get(source)) {
                BitSet before = present;
                BitSet after = probe.fill(with(before, source), barred);
                BitSet started = probe.running(after);
                started.andNot(probe.running(before));
                if (started.stream().noneMatch(f -> probe.isContact(f) && before.get(probe.source(f)))) {
                    present = after;
                }
            }
        }
        return present;
    }

    private BitSet throughContact() {
        List<Link> cycles = cycles(link -> probe.isContact(link.flow()) && present.get(probe.source(link.flow())));
        List<Link> infections = cycles.stream()
                .filter(one -> cycles.stream().noneMatch(other -> isResponse(one, other) && !isResponse(other, one)))
                .toList();
        List<Link> named = infections.stream()
                .filter(link -> !members(link).stream().allMatch(i -> NameHint.of(probe, i) == NameHint.UNINFECTED))
                .toList();
        return leadingTo(named.isEmpty() ? infections : named);
    }

    /** Immune cells can multiply through contact as well. They are of another population, and remove the infected. */
    private boolean isResponse(Link one, Link other) {
        if (probe.population(one.effect()) == probe.population(other.effect())) {
            return false;
        }
        BitSet infected = members(other);
        return probe.actedOn(one.effect(), probe.source(one.flow()), infected)
                .anyMatch(f -> holds(infected, probe.from(f)));
    }

    /** Where the susceptibles are fixed or written as N - I - R, infection looks like any growth but for its name. */
    private BitSet withoutSusceptibles() {
        return leadingTo(cycles(link -> probe.from(link.flow()) < 0 && NameHint.namesInfection(probe, link.effect())));
    }

    /** For each cycle of causes that has such a link, one of them. */
    private List<Link> cycles(Predicate<Link> test) {
        BitSet seen = new BitSet();
        List<Link> cycles = new ArrayList<>();
        for (Link link : links) {
            int cycle = component[link.cause()];
            if (cycle == component[link.effect()] && !seen.get(cycle) && test.test(link)) {
                seen.set(cycle);
                cycles.add(link);
            }
        }
        return cycles;
    }

    private BitSet members(Link link) {
        return probe.where(i -> component[i] == component[link.cause()]);
    }

    private BitSet leadingTo(List<Link> cycles) {
        BitSet seeds = new BitSet();
        cycles.forEach(link -> seeds.set(link.cause()));
        return probe.reach(causes(), seeds);
    }

    /** For each compartment, those that lead to it. */
    private int[][] causes() {
        IntList effects = new IntList();
        IntList causes = new IntList();
        for (Link link : links) {
            effects.add(link.effect());
            causes.add(link.cause());
        }
        return StrongComponents.edges(probe.size, effects, causes);
    }
}
