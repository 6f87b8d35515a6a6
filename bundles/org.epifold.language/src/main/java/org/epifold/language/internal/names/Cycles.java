package org.epifold.language.internal.names;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.epifold.analysis.Spelling;
import org.epifold.numerics.linear.IntList;
import org.epifold.numerics.linear.StrongComponents;

/** Finds the cycles among definitions, without recursion: one may rest on thousands of others in a row. */
public final class Cycles {
    private Cycles() {}

    /**
     * Each group of nodes that depend on one another, in the given order.
     *
     * @param needs what a node refers to directly; those that are not among the nodes are passed over
     */
    public static <T> List<List<T>> among(List<T> nodes, Function<T, ? extends Collection<? extends T>> needs) {
        Map<T, Integer> places = new IdentityHashMap<>();
        for (T node : nodes) {
            places.put(node, places.size());
        }
        int[][] edges = new int[nodes.size()][];
        boolean[] loops = new boolean[edges.length];
        for (int i = 0; i < edges.length; i++) {
            IntList targets = new IntList();
            for (T needed : needs.apply(nodes.get(i))) {
                int place = places.getOrDefault(needed, -1);
                loops[i] |= place == i;
                if (place >= 0) {
                    targets.add(place);
                }
            }
            edges[i] = targets.toArray();
        }
        List<List<T>> cycles = new ArrayList<>();
        for (int[] component : StrongComponents.of(edges)) {
            if (component.length > 1 || loops[component[0]]) {
                cycles.add(
                        Arrays.stream(component).sorted().mapToObj(nodes::get).toList());
            }
        }
        return cycles;
    }

    /** Says that some names are defined in a circle. */
    public static String message(List<String> names) {
        return names.size() == 1
                ? names.get(0) + " is defined in terms of itself. Write it without referring to itself."
                : Spelling.list(names) + " are defined in terms of each other. Give one of them a value of its own.";
    }
}
