package org.epifold.numerics.tape;

import java.util.Arrays;
import org.epifold.numerics.linear.IntList;

/**
 * Sparse forward accumulation of a tape's Jacobian, worked out once as a flat list of multiply-adds. In a large system,
 * a node that depends on many variables and feeds other nodes becomes an extra unknown, which keeps the rest sparse.
 */
final class JacobianProgram {
    /** Systems up to this size are solved densely, and get no extra unknowns. */
    private static final int SMALL = 40;

    private static final int WIDE = 12;
    private static final int[] EMPTY = {};

    final int extras;
    final int slots;
    /** Step k adds partial[edge[k]] * slot[source[k]] to slot[target[k]]. Slot 0 holds 1, and slot 1 holds -1. */
    final int[] target;

    final int[] edge;
    final int[] source;
    final int[] rowStart;
    final int[] column;
    final int[] entrySlot;

    private final int[][] pattern;
    private final int[] base;

    JacobianProgram(Tape tape) {
        pattern = new int[tape.size][];
        base = new int[tape.size];
        Arrays.fill(pattern, EMPTY);
        for (int variable = 0; variable < tape.variables; variable++) {
            pattern[variable] = new int[] {variable};
        }
        boolean[] feeds = new boolean[tape.size];
        for (int node : tape.operand) {
            feeds[node] = true;
        }
        IntList targets = new IntList();
        IntList edges = new IntList();
        IntList sources = new IntList();
        IntList extraStart = new IntList();
        IntList extraColumn = new IntList();
        IntList extraSlot = new IntList();
        int[] slotOf = new int[tape.variables + tape.size];
        IntList columns = new IntList();
        int next = 2;
        for (int node = tape.firstVarying; node < tape.size; node++) {
            columns.clear();
            base[node] = next;
            int from = tape.first[node] + (tape.kind[node] == ExpressionGraph.SELECT ? 1 : 0);
            int to = tape.kind[node] == ExpressionGraph.POSITIVE ? from : tape.first[node + 1];
            for (int e = from; e < to; e++) {
                int child = tape.operand[e];
                for (int k = 0; k < pattern[child].length; k++) {
                    int unknown = pattern[child][k];
                    if (slotOf[unknown] < base[node]) {
                        slotOf[unknown] = next++;
                        columns.add(unknown);
                    }
                    targets.add(slotOf[unknown]);
                    edges.add(e);
                    sources.add(base[child] + k);
                }
            }
            pattern[node] = columns.toArray();
            if (tape.variables > SMALL && columns.size() > WIDE && feeds[node]) {
                int unknown = tape.variables + extraStart.size();
                extraStart.add(extraColumn.size());
                appendRow(node, extraColumn, extraSlot);
                extraColumn.add(unknown);
                extraSlot.add(1);
                pattern[node] = new int[] {unknown};
                base[node] = 0;
            }
        }
        extras = extraStart.size();
        slots = next;
        target = targets.toArray();
        edge = edges.toArray();
        source = sources.toArray();
        rowStart = new int[tape.outputs.length + extras + 1];
        IntList allColumns = new IntList();
        IntList allSlots = new IntList();
        for (int i = 0; i < tape.outputs.length; i++) {
            rowStart[i] = allColumns.size();
            appendRow(tape.outputs[i], allColumns, allSlots);
        }
        for (int k = 0; k < extras; k++) {
            rowStart[tape.outputs.length + k] = allColumns.size() + extraStart.get(k);
        }
        allColumns.addAll(extraColumn.toArray());
        allSlots.addAll(extraSlot.toArray());
        rowStart[rowStart.length - 1] = allColumns.size();
        column = allColumns.toArray();
        entrySlot = allSlots.toArray();
        Arrays.fill(pattern, EMPTY);
    }

    private void appendRow(int node, IntList columns, IntList entrySlots) {
        for (int k = 0; k < pattern[node].length; k++) {
            columns.add(pattern[node][k]);
            entrySlots.add(base[node] + k);
        }
    }
}
