package org.epifold.analysis.assumptions.internal.infected;

import static org.epifold.analysis.assumptions.internal.infected.FlowProbe.holds;
import static org.epifold.analysis.assumptions.internal.infected.FlowProbe.union;
import static org.epifold.analysis.assumptions.internal.infected.FlowProbe.with;

import java.util.BitSet;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;

/**
 * Finds the compartments that are infected but infect nobody, such as a hospital ward or a dead-end host, among all
 * that an infection fills: the recovered, the dead, traced contacts and immune cells as well.
 */
public final class DeadEnds {
    /** Two rates that are the same but for rounding differ by less than this factor. */
    private static final double FASTER = 1 + 1e-9;

    private final FlowProbe probe;
    private final BitSet spreaders;
    private final BitSet infected;
    private final BitSet susceptible = new BitSet();
    private final BitSet background;

    /** The ends that the uninfected reach too, such as a count of natural deaths. */
    private final BitSet graves;

    private final int[][] arrows;

    private DeadEnds(FlowProbe probe, BitSet spreaders) {
        this.probe = probe;
        this.spreaders = spreaders;
        infected = (BitSet) spreaders.clone();
        probe.contacts()
                .filter(f -> spreaders.get(probe.to(f)) || isLargest(probe.source(f)))
                .map(probe::source)
                .forEach(susceptible::set);
        susceptible.andNot(spreaders);
        background = probe.fill(susceptible, spreaders);
        probe.contacts().map(probe::source).filter(background::get).forEach(susceptible::set);
        graves = (BitSet) background.clone();
        probe.flows().map(probe::from).filter(i -> i >= 0).forEach(graves::clear);
        arrows = probe.arrows(false);
    }

    public static BitSet of(FlowProbe probe, BitSet spreaders) {
        DeadEnds search = new DeadEnds(probe, spreaders);
        search.follow();
        search.dropFedWithoutInfection();
        search.infected.andNot(spreaders);
        return search.infected;
    }

    private boolean isLargest(int compartment) {
        return probe.where(i -> probe.population(i) == probe.population(compartment)).stream()
                .allMatch(i -> probe.byStart().compare(compartment, i) <= 0);
    }

    /** Goes from stage to stage, so that nothing after a recovered class is looked at. */
    private void follow() {
        for (int before = 0; infected.cardinality() > before; ) {
            before = infected.cardinality();
            for (int flow : probe.running(union(background, infected)).stream().toArray()) {
                int stage = probe.to(flow);
                if (stage >= 0 && !background.get(stage) && !infected.get(stage) && isInfected(stage, flow)) {
                    infected.set(stage);
                }
            }
        }
    }

    /** R0 needs the infected to stay empty once they are, whatever the others hold. */
    private void dropFedWithoutInfection() {
        for (int before = -1; infected.cardinality() != before; ) {
            before = infected.cardinality();
            probe.running(probe.where(i -> !infected.get(i))).stream()
                    .filter(f -> !holds(infected, probe.from(f)))
                    .map(probe::to)
                    .filter(i -> i >= 0 && !spreaders.get(i))
                    .forEach(infected::clear);
        }
    }

    /** The arrows decide where they can. An isolation ward and a recovered class often have the same ones. */
    private boolean isInfected(int stage, int entry) {
        double[] perHead = probe.ratesPerHead(with(background, stage));
        int origin = probe.source(entry);
        NameHint name = NameHint.of(probe, stage);
        if (leaving(stage, perHead, to -> true) <= 0) {
            return false;
        } else if (leaving(stage, perHead, to -> holds(infected, to)) > 0) {
            return true;
        } else if (name == NameHint.INFECTED || name == NameHint.UNINFECTED || origin < 0) {
            return name == NameHint.INFECTED;
        } else if (!infected.get(origin)) {
            if (probe.actedOn(stage, origin, spreaders)
                    .anyMatch(f -> holds(spreaders, probe.from(f)) || holds(spreaders, probe.to(f)))) {
                return false;
            } else if (spreaders.stream().noneMatch(i -> probe.population(i) == probe.population(stage))) {
                return true;
            } else if (leaving(stage, perHead, to -> to == origin) > 0) {
                // They have met the infected, and come back as they were.
                return false;
            }
        } else if (kills(stage)) {
            return false;
        }
        return diesSooner(stage, perHead, name) || movesOnSooner(stage, perHead) || name == NameHint.LIKELY_INFECTED;
    }

    /** What infected cells release or decay into looks like a later stage, but sets off their removal. */
    private boolean kills(int stage) {
        return susceptible.stream()
                .filter(i -> probe.population(i) == probe.population(stage))
                .limit(1)
                .flatMap(origin -> probe.actedOn(stage, origin, spreaders))
                .anyMatch(f -> holds(spreaders, probe.from(f)) && probe.to(f) < 0);
    }

    private boolean diesSooner(int stage, double[] perHead, NameHint name) {
        IntPredicate death = to -> to < 0 || graves.get(to);
        OptionalDouble usual = usual(stage, perHead, death);
        // Where the uninfected die too, the recovered may have a rate of their own.
        return usual.isPresent()
                && leaving(stage, perHead, death) > FASTER * usual.getAsDouble()
                && !(usual.getAsDouble() > 0 && name == NameHint.LIKELY_UNINFECTED);
    }

    /**
     * Whether its members go on, faster than the uninfected age or travel, to where the infected go too or from where
     * there is no way back. The steps by which immunity wanes do neither.
     */
    private boolean movesOnSooner(int stage, double[] perHead) {
        IntPredicate move = to -> to >= 0 && !graves.get(to);
        IntPredicate onward = to -> !susceptible.get(to)
                && (probe.flows().anyMatch(f -> probe.to(f) == to && holds(infected, probe.from(f)))
                        || !probe.reach(arrows, with(new BitSet(), to)).intersects(susceptible))
                && probe.contacts().noneMatch(f -> probe.source(f) == to);
        return leaving(stage, perHead, move.and(onward))
                > FASTER * usual(stage, perHead, move).orElse(0);
    }

    /** The highest rate at which the uninfected of the same population leave in this way. */
    private OptionalDouble usual(int stage, double[] perHead, IntPredicate way) {
        return background.stream()
                .filter(i -> probe.population(i) == probe.population(stage))
                .mapToDouble(i -> leaving(i, perHead, way))
                .max();
    }

    private double leaving(int compartment, double[] perHead, IntPredicate way) {
        return probe.out(compartment)
                .filter(f -> way.test(probe.to(f)))
                .mapToDouble(f -> perHead[f])
                .sum();
    }
}
