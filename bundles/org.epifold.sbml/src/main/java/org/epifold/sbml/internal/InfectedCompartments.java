package org.epifold.sbml.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.internal.system.CompiledSystem;
import org.epifold.analysis.threshold.internal.FlowNetwork;
import org.epifold.numerics.internal.expression.Evaluator;
import org.epifold.numerics.internal.linear.IntList;
import org.epifold.numerics.internal.linear.StrongComponents;

/**
 * Finds the infected compartments from the structure of the flows, by probing which rates vanish.
 *
 * <p>A contact is a flow that stops when only its source is occupied. The compartments that are there without infection
 * are those fed from outside, the sources of contacts, and what these fill. Among the others, the infected are those
 * that can multiply through a contact, those that lead to them, and the hosts that they infect without being infected
 * back.
 */
final class InfectedCompartments {
    /** Each compartment costs an evaluation of all rates. */
    static final int MOST = 2000;

    private final CompiledSystem system;
    private final Progress progress;
    private final Evaluator rates;
    private final double[] start;
    private final double[] occupied;
    private final int size;
    private final int flows;

    /** For a contact, the compartment that it draws on; -1 for another flow. */
    private final int[] contact;

    private final boolean[] contactTarget;
    private final boolean[] fixed;

    private InfectedCompartments(Scenario scenario, Progress progress) {
        system = CompiledSystem.of(scenario);
        this.progress = progress;
        rates = system.evaluator(system.flowRates(), scenario);
        start = scenario.start().toArray();
        size = system.size();
        flows = system.flows().size();
        SplittableRandom random = new SplittableRandom(1);
        occupied = Arrays.stream(start)
                .map(value -> (value > 0 ? value : 1e-3) * random.nextDouble(0.5, 0.9))
                .toArray();
        fixed = new boolean[size];
        Arrays.fill(fixed, true);
        for (int f = 0; f < flows; f++) {
            for (int end : new int[] {system.from(f), system.to(f)}) {
                if (end >= 0) {
                    fixed[end] = false;
                }
            }
        }
        contact = new int[flows];
        contactTarget = new boolean[size];
    }

    /** Their names; empty if nothing multiplies through contact. */
    static List<String> of(Scenario scenario, Progress progress) {
        InfectedCompartments search = new InfectedCompartments(scenario, progress);
        search.findContacts();
        boolean[] infected = search.infected(search.present(true));
        if (IntList.where(infected).length == 0) {
            // The infected may arise from nothing, which the checks will explain once they are marked.
            infected = search.infected(search.present(false));
        }
        return Arrays.stream(IntList.where(infected))
                .mapToObj(search.system.names()::get)
                .toList();
    }

    private void findContacts() {
        boolean[] all = new boolean[size];
        Arrays.fill(all, true);
        boolean[] running = running(all);
        Arrays.fill(contact, -1);
        int[] unpaired = contact.clone();
        for (int i = 0; i < size; i++) {
            boolean[] alone = running(with(fixed, i, true));
            boolean[] without = running(with(all, i, false));
            for (int f = 0; f < flows; f++) {
                if (running[f] && !alone[f] && system.to(f) >= 0 && system.to(f) != i) {
                    if (system.from(f) == i) {
                        contact[f] = i;
                    } else if (system.from(f) < 0
                            && !without[f]
                            && !fixed[i]
                            && (unpaired[f] < 0 || start[i] > start[unpaired[f]])) {
                        unpaired[f] = i;
                    }
                }
            }
        }
        if (Arrays.stream(contact).allMatch(source -> source < 0)) {
            System.arraycopy(unpaired, 0, contact, 0, flows);
        }
        for (int f = 0; f < flows; f++) {
            if (contact[f] >= 0) {
                contactTarget[system.to(f)] = true;
            }
        }
    }

    /** Those that are occupied without infection; if not {@code filled}, only those that contacts draw on. */
    private boolean[] present(boolean filled) {
        boolean[] present = filled ? fill(fixed) : fixed;
        List<Integer> sources = Arrays.stream(contact)
                .filter(source -> source >= 0)
                .distinct()
                .boxed()
                .sorted(Comparator.comparingDouble(source -> -start[source]))
                .toList();
        // Where contact also leads back into every one of them, the largest is taken as susceptible.
        boolean circular = sources.stream().allMatch(source -> contactTarget[source]);
        for (int source : sources) {
            boolean largest = circular && source == sources.get(0);
            if (present[source] || (contactTarget[source] && !largest)) {
                continue;
            }
            boolean[] before = with(present, source, true);
            boolean[] after = filled ? fill(before) : before;
            if (largest || IntStream.range(0, size).noneMatch(i -> after[i] && !before[i] && contactTarget[i])) {
                present = after;
            }
        }
        return present;
    }

    private boolean[] fill(boolean[] seeds) {
        boolean[] present = seeds.clone();
        for (boolean grown = true; grown; ) {
            grown = false;
            boolean[] running = running(present);
            for (int f = 0; f < flows; f++) {
                if (running[f] && system.to(f) >= 0 && !present[system.to(f)]) {
                    present[system.to(f)] = true;
                    grown = true;
                }
            }
        }
        return present;
    }

    private boolean[] infected(boolean[] present) {
        IntList causes = new IntList();
        IntList effects = new IntList();
        IntList through = new IntList();
        boolean[] background = running(present);
        for (int i = 0; i < size; i++) {
            boolean[] running = present[i] ? background : running(with(present, i, true));
            for (int f = 0; f < flows; f++) {
                if (running[f] && !background[f] && system.to(f) >= 0 && !present[system.to(f)]) {
                    causes.add(i);
                    effects.add(system.to(f));
                    through.add(f);
                }
            }
        }
        int[] component = new int[size];
        for (int[] members : StrongComponents.of(StrongComponents.edges(size, causes, effects))) {
            Arrays.stream(members).forEach(member -> component[member] = members[0]);
        }
        boolean[] multiplies = new boolean[size];

        for (int e = 0; e < causes.size(); e++) {
            int source = contact[through.get(e)];
            if (source >= 0 && present[source] && component[causes.get(e)] == component[effects.get(e)]) {
                multiplies[causes.get(e)] = true;
            }
        }
        boolean[] infected = StrongComponents.reach(StrongComponents.edges(size, effects, causes), multiplies);
        boolean[] sustains = new boolean[size];
        for (int[] population : FlowNetwork.of(system).populations()) {
            if (Arrays.stream(population).anyMatch(member -> infected[member])) {
                Arrays.stream(population).forEach(member -> sustains[member] = true);
            }
        }
        boolean[] withHosts = infected.clone();
        for (int e = 0; e < causes.size(); e++) {
            int source = contact[through.get(e)];
            int host = effects.get(e);
            if (source >= 0 && present[source] && !sustains[source] && infected[causes.get(e)]) {
                withHosts[host] |= IntStream.range(0, flows).anyMatch(f -> system.from(f) == host);
            }
        }
        return withHosts;
    }

    /** The flows whose rate is neither 0 nor undefined while just these compartments are occupied. */
    private boolean[] running(boolean[] present) {
        progress.check();
        double[] state = new double[size];
        Arrays.setAll(state, i -> present[i] ? occupied[i] : 0);
        rates.setVariables(state);
        rates.evaluate();
        boolean[] running = new boolean[flows];
        for (int f = 0; f < flows; f++) {
            running[f] = Math.abs(rates.output(f)) > 0;
        }
        return running;
    }

    private static boolean[] with(boolean[] set, int member, boolean value) {
        boolean[] changed = set.clone();
        changed[member] = value;
        return changed;
    }
}
