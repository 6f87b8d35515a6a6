package org.epifold.analysis.eradication.internal.compartments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.analysis.threshold.steady.AutonomousSystem;
import org.epifold.numerics.linear.IntList;
import org.epifold.numerics.linear.SparseMatrix;
import org.epifold.numerics.linear.StrongComponents;

/**
 * The strains of a model, from its flows at the working system's values. The reach of an infected compartment is the
 * set of infected compartments that fill once it is occupied. Compartments that have the same reach, and are refilled
 * by infection within it, are a strain.
 */
final class StrainStructure {
    /** With more groups of compartments than this, only those that spread while rare are tried as strains. */
    private static final int MANY_CLASSES = 100;

    /** With more strains than this, their combinations are not searched. */
    static final int MOST_COMBINED = 7;

    private static final int MOST_STRAINS = 200;

    private final AutonomousSystem work;
    private final CompiledSystem system;
    private final int[][] dependants;
    private final List<StrainCompartments> strains = new ArrayList<>();

    StrainStructure(AutonomousSystem work) {
        this.work = work;
        system = work.system();
        int[] infected = system.infected();
        work.lineariseAtEdge(work.split(), work.genericState(work.network().uninfected(), 0));
        dependants = reverse(work.split().jacobian().dependence(infected));
        List<int[]> classes = new ArrayList<>();
        List<int[]> cycles = new ArrayList<>();
        for (int[] block : work.split().jacobian().blocks(infected)) {
            classes.add(work.split().jacobian().variables(block));
            if (spreadsWhileRare(block)) {
                cycles.add(classes.get(classes.size() - 1));
            }
        }
        work.split().release();
        if (classes.size() > 1) {
            List<int[]> candidates = classes.size() > MANY_CLASSES ? cycles : classes;
            candidates.stream().limit(MOST_STRAINS).forEach(this::consider);
            strains.removeAll(
                    strains.stream().filter(strain -> isMixture(strain, cycles)).toList());
            strains.sort(Comparator.comparingInt(strain -> strain.core()[0]));
        }
        if (strains.isEmpty()) {
            strains.add(new StrainCompartments(infected, set(infected)));
        }
    }

    List<StrainCompartments> strains() {
        return strains;
    }

    /** The sets of infected compartments that can be occupied while the others stay empty, smallest first. */
    List<BitSet> combinations() {
        Set<BitSet> combinations = new LinkedHashSet<>();
        strains.forEach(strain -> combinations.add(strain.reach()));
        for (int subset = 3; strains.size() <= MOST_COMBINED && subset < 1 << strains.size(); subset++) {
            BitSet union = new BitSet();
            for (int k = 0; k < strains.size(); k++) {
                union.or((subset >> k & 1) == 0 ? union : strains.get(k).reach());
            }
            combinations.add(close(union));
        }
        if (strains.size() > MOST_COMBINED) {
            combinations.add(set(system.infected()));
        }
        return combinations.stream()
                .sorted(Comparator.comparingInt(BitSet::cardinality))
                .toList();
    }

    /** The strains that are present in a combination. */
    List<StrainCompartments> within(BitSet combination) {
        return strains.stream()
                .filter(strain -> combination.get(strain.core()[0]))
                .toList();
    }

    /** Of the compartments that belong to one strain alone: its core, and what only it leads to. */
    List<String> names(StrainCompartments strain) {
        BitSet own = (BitSet) strain.reach().clone();
        for (StrainCompartments other : strains) {
            if (!other.reach().get(strain.core()[0])) {
                own.andNot(other.reach());
            }
        }
        return own.stream().mapToObj(system.names()::get).toList();
    }

    /** The combination that is filled when a strain enters another. */
    BitSet invaded(BitSet combination, StrainCompartments invader) {
        BitSet union = (BitSet) combination.clone();
        union.or(invader.reach());
        return close(union);
    }

    /** The compartments that take part in the equilibria of a combination, in rising order. */
    int[] support(BitSet combination) {
        return Arrays.stream(work.network().dynamic())
                .filter(i -> !system.isInfected(i) || combination.get(i))
                .toArray();
    }

    private boolean spreadsWhileRare(int[] block) {
        SparseMatrix matrix = work.split().jacobian().matrix();
        for (int i : work.split().jacobian().variables(block)) {
            for (int e = matrix.start(i); e < matrix.start(i + 1); e++) {
                if (matrix.values()[e] != 0 && Arrays.binarySearch(block, matrix.column(e)) >= 0) {
                    return true;
                }
            }
        }
        return false;
    }

    private void consider(int[] members) {
        work.progress().check();
        BitSet reach = close(set(members));
        for (int k = 0; k < strains.size(); k++) {
            if (strains.get(k).reach().equals(reach)) {
                BitSet core = set(strains.get(k).core());
                core.or(set(members));
                strains.set(k, new StrainCompartments(core.stream().toArray(), reach));
                return;
            }
        }
        boolean[] active = work.activeFlows(support(reach));
        boolean[] refilled = new boolean[system.size()];
        for (int f = 0; f < active.length; f++) {
            if (active[f] && system.flows().get(f).isInfection() && system.to(f) >= 0) {
                refilled[system.to(f)] = true;
            }
            active[f] &= system.from(f) >= 0 && system.isInfected(system.from(f));
        }
        StrongComponents.reach(work.network().arrows(active), refilled);
        if (Arrays.stream(members).anyMatch(i -> refilled[i])) {
            strains.add(new StrainCompartments(members, reach));
        }
    }

    /** Co-infection that arises only where other strains meet is no strain of its own. */
    private boolean isMixture(StrainCompartments strain, List<int[]> cycles) {
        if (cycles.stream().anyMatch(cycle -> Arrays.binarySearch(strain.core(), cycle[0]) >= 0)) {
            return false;
        }
        BitSet parts = new BitSet();
        for (StrainCompartments other : strains) {
            if (strain.reach().get(other.core()[0]) && !other.reach().equals(strain.reach())) {
                parts.or(other.reach());
            }
        }
        return close(parts).equals(strain.reach());
    }

    private BitSet close(BitSet start) {
        boolean[] marks = new boolean[dependants.length];
        start.stream().forEach(i -> marks[i] = true);
        BitSet reach = new BitSet();
        for (int known = -1; known < reach.cardinality(); ) {
            known = reach.cardinality();
            StrongComponents.reach(dependants, marks);
            Arrays.stream(system.infected()).filter(i -> marks[i]).forEach(reach::set);
            boolean[] active = work.activeFlows(support(reach));
            for (int f = 0; f < active.length; f++) {
                if (active[f] && system.to(f) >= 0 && system.isInfected(system.to(f))) {
                    marks[system.to(f)] = true;
                    reach.set(system.to(f));
                }
            }
        }
        return reach;
    }

    private static int[][] reverse(int[][] edges) {
        IntList from = new IntList();
        IntList to = new IntList();
        for (int node = 0; node < edges.length; node++) {
            for (int target : edges[node]) {
                from.add(target);
                to.add(node);
            }
        }
        return StrongComponents.edges(edges.length, from, to);
    }

    private static BitSet set(int[] members) {
        BitSet set = new BitSet();
        Arrays.stream(members).forEach(set::set);
        return set;
    }
}
