package org.epifold.numerics.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Tarjan's strongly connected components, without recursion. */
public final class StrongComponents {
    private StrongComponents() {}

    /**
     * The components, each in rising order, and each after all those that it has an edge to.
     *
     * @param edges for each node the nodes that it points to
     */
    public static List<int[]> of(int[][] edges) {
        int n = edges.length;
        int[] number = new int[n];
        int[] low = new int[n];
        int[] nextEdge = new int[n];
        int[] path = new int[n];
        int[] pending = new int[n];
        int waiting = 0;
        int visits = 0;
        List<int[]> components = new ArrayList<>();
        for (int root = 0; root < n; root++) {
            path[0] = root;
            for (int depth = number[root] == 0 ? 0 : -1; depth >= 0; ) {
                int node = path[depth];
                if (number[node] == 0) {
                    number[node] = ++visits;
                    low[node] = visits;
                    pending[waiting++] = node;
                }
                if (nextEdge[node] < edges[node].length) {
                    int target = edges[node][nextEdge[node]];
                    if (number[target] == 0) {
                        path[++depth] = target;
                    } else {
                        low[node] = Math.min(low[node], low[target]);
                        nextEdge[node]++;
                    }
                    continue;
                }
                depth--;
                if (low[node] == number[node]) {
                    int end = waiting;
                    do {
                        low[pending[--waiting]] = Integer.MAX_VALUE;
                    } while (pending[waiting] != node);
                    int[] component = Arrays.copyOfRange(pending, waiting, end);
                    Arrays.sort(component);
                    components.add(component);
                }
            }
        }
        return components;
    }

    /** Extends the marks to all nodes that a marked one leads to, and returns them. */
    public static boolean[] reach(int[][] edges, boolean[] marks) {
        IntList queue = new IntList();
        queue.addAll(IntList.where(marks));
        for (int k = 0; k < queue.size(); k++) {
            for (int target : edges[queue.get(k)]) {
                if (!marks[target]) {
                    marks[target] = true;
                    queue.add(target);
                }
            }
        }
        return marks;
    }

    /** The lists of edges of a graph that is given as pairs. */
    public static int[][] edges(int nodes, IntList from, IntList to) {
        int[] count = new int[nodes];
        for (int k = 0; k < from.size(); k++) {
            count[from.get(k)]++;
        }
        int[][] edges = new int[nodes][];
        for (int node = 0; node < nodes; node++) {
            edges[node] = new int[count[node]];
        }
        for (int k = from.size() - 1; k >= 0; k--) {
            edges[from.get(k)][--count[from.get(k)]] = to.get(k);
        }
        return edges;
    }
}
