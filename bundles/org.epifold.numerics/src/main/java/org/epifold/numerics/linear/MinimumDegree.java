package org.epifold.numerics.linear;

import java.util.Arrays;
import java.util.PriorityQueue;

/**
 * A fill-reducing order: the minimum degree method (Tinney and Walker 1967) on the pattern of A + Aᵀ. Hubs, such as a
 * shared sum or a conserved total, are set aside and come last.
 */
final class MinimumDegree {
    final int[] order;
    final boolean[] hub;

    MinimumDegree(SparseMatrix matrix) {
        int n = matrix.rows();
        int[][] neighbours = symmetric(matrix);
        hub = new boolean[n];
        boolean[] gone = new boolean[n];
        order = new int[n];
        int last = n;
        double crowd = Math.max(16, 5 * Math.sqrt(n));
        for (int i = n - 1; i >= 0; i--) {
            if (neighbours[i].length > crowd) {
                hub[i] = true;
                gone[i] = true;
                order[--last] = i;
            }
        }
        int[] seen = new int[n];
        int[] merged = new int[n];
        int[] none = {};
        int stamp = 0;
        PriorityQueue<Long> queue = new PriorityQueue<>();
        for (int i = 0; i < n; i++) {
            if (!hub[i]) {
                seen[i] = ++stamp;
                neighbours[i] = Arrays.copyOf(merged, collect(neighbours[i], gone, seen, stamp, merged, 0));
                queue.add((long) neighbours[i].length << 32 | i);
            }
        }
        for (int next = 0; next < last; ) {
            long top = queue.remove();
            int i = (int) top;
            if (gone[i] || neighbours[i].length != top >> 32) {
                continue;
            }
            gone[i] = true;
            order[next++] = i;
            for (int j : neighbours[i]) {
                seen[j] = ++stamp;
                int count = collect(neighbours[j], gone, seen, stamp, merged, 0);
                count = collect(neighbours[i], gone, seen, stamp, merged, count);
                if (count != neighbours[j].length) {
                    queue.add((long) count << 32 | j);
                }
                neighbours[j] = Arrays.copyOf(merged, count);
            }
            neighbours[i] = none;
        }
    }

    private static int collect(int[] nodes, boolean[] gone, int[] seen, int stamp, int[] into, int from) {
        int count = from;
        for (int node : nodes) {
            if (!gone[node] && seen[node] != stamp) {
                seen[node] = stamp;
                into[count++] = node;
            }
        }
        return count;
    }

    /** The neighbours of each node; one that is linked both ways is listed twice. */
    private static int[][] symmetric(SparseMatrix matrix) {
        int n = matrix.rows();
        int[] count = new int[n];
        for (int i = 0; i < n; i++) {
            for (int e = matrix.start[i]; e < matrix.start[i + 1]; e++) {
                count[i]++;
                count[matrix.column[e]]++;
            }
        }
        int[][] neighbours = new int[n][];
        for (int i = 0; i < n; i++) {
            neighbours[i] = new int[count[i]];
        }
        for (int i = 0; i < n; i++) {
            for (int e = matrix.start[i]; e < matrix.start[i + 1]; e++) {
                int j = matrix.column[e];
                neighbours[i][--count[i]] = j;
                neighbours[j][--count[j]] = i;
            }
        }
        return neighbours;
    }
}
