package org.epifold.numerics.linear;

import java.util.Arrays;

/**
 * Sparse LU by rows in a {@link MinimumDegree} order, with threshold pivoting (Gilbert and Peierls 1988). The pattern
 * and the pivots of the last factoring are used again for as long as they stay acceptable, which is what makes a run of
 * Newton steps cheap. EJML's sparse LU has neither that nor a fill-reducing order.
 */
final class SparseLu implements Lu {
    /** The diagonal is the pivot unless it is smaller than this share of the largest candidate. */
    private static final double THRESHOLD = 0.01;

    /** A pivot from an earlier factoring is kept down to this share. */
    private static final double KEEP = 0.001;

    /** A pivot in a hub's column fills the factors, so such an entry counts for this much of its size. */
    private static final double HUB_WEIGHT = 1e-4;

    private final SparseMatrix matrix;
    private final boolean pivoting;
    private final int n;
    private final int[] order;
    private final double[] weight;
    /** For each step, the column of its pivot; and for each column, its step or -1. */
    private final int[] pivotColumn;

    private final int[] stepOf;
    private final double[] pivot;
    /** Row k of L is the entries from start[k] to split[k], by step; row k of U is the rest, by column. */
    private final int[] start;

    private final int[] split;
    private final double[] x;
    private int[] index;
    private double[] entry;
    private boolean analysed;
    private boolean regular;

    SparseLu(SparseMatrix matrix, boolean pivoting) {
        this.matrix = matrix;
        this.pivoting = pivoting;
        n = matrix.rows();
        MinimumDegree ordering = new MinimumDegree(matrix);
        order = ordering.order;
        weight = new double[n];
        for (int j = 0; j < n; j++) {
            weight[j] = ordering.hub[j] ? HUB_WEIGHT : 1;
        }
        pivotColumn = new int[n];
        stepOf = new int[n];
        pivot = new double[n];
        start = new int[n + 1];
        split = new int[n];
        x = new double[n];
        index = new int[2 * matrix.column.length + n];
        entry = new double[index.length];
    }

    @Override
    public boolean factor() {
        regular = true;
        Arrays.fill(x, 0);
        int done = 0;
        while (analysed && done < n && refactorRow(done)) {
            done++;
        }
        if (done < n) {
            analyse(done);
        }
        return regular;
    }

    private boolean refactorRow(int k) {
        eliminate(k);
        double chosen = x[pivotColumn[k]];
        x[pivotColumn[k]] = 0;
        double largest = 0;
        for (int e = split[k]; e < start[k + 1]; e++) {
            int j = index[e];
            entry[e] = x[j];
            x[j] = 0;
            double size = Math.abs(entry[e]) * weight[j];
            largest = size > largest ? size : largest;
        }
        if (pivoting && Math.abs(chosen) < KEEP * largest) {
            return false;
        }
        setPivot(k, chosen);
        return true;
    }

    /** Scatters row k into x, and subtracts the earlier rows that its part of L lists. */
    private void eliminate(int k) {
        int row = order[k];
        for (int e = matrix.start[row]; e < matrix.start[row + 1]; e++) {
            x[matrix.column[e]] = matrix.values[e];
        }
        for (int e = start[k]; e < split[k]; e++) {
            int step = index[e];
            double factor = x[pivotColumn[step]] / pivot[step];
            x[pivotColumn[step]] = 0;
            entry[e] = factor;
            for (int u = split[step], end = start[step + 1]; u < end; u++) {
                x[index[u]] -= factor * entry[u];
            }
        }
    }

    private void setPivot(int k, double value) {
        regular &= value != 0;
        pivot[k] = value == 0 ? LEAST_PIVOT : value;
    }

    /** Finds pattern, pivots and values from this step on. */
    private void analyse(int from) {
        Arrays.fill(stepOf, -1);
        for (int k = 0; k < from; k++) {
            stepOf[pivotColumn[k]] = k;
        }
        int[] seen = new int[n];
        int[] reached = new int[n];
        int spare = 0;
        for (int k = from; k < n; k++) {
            int count = reach(k, seen, reached);
            if (start[k] + count > index.length) {
                index = Arrays.copyOf(index, 2 * (start[k] + count));
                entry = Arrays.copyOf(entry, index.length);
            }
            int end = start[k];
            for (int r = 0; r < count; r++) {
                if (stepOf[reached[r]] >= 0) {
                    index[end++] = stepOf[reached[r]];
                }
            }
            split[k] = end;
            Arrays.sort(index, start[k], end);
            eliminate(k);
            int chosen = choose(order[k], reached, count);
            while (stepOf[spare] >= 0) {
                spare++;
            }
            chosen = chosen < 0 ? spare : chosen;
            pivotColumn[k] = chosen;
            stepOf[chosen] = k;
            setPivot(k, x[chosen]);
            x[chosen] = 0;
            for (int r = 0; r < count; r++) {
                int j = reached[r];
                if (stepOf[j] < 0) {
                    index[end] = j;
                    entry[end++] = x[j];
                    x[j] = 0;
                }
            }
            start[k + 1] = end;
        }
        analysed = true;
    }

    /** Lists the columns in which row k has an entry during its elimination. */
    private int reach(int k, int[] seen, int[] reached) {
        int count = 0;
        int row = order[k];
        for (int e = matrix.start[row]; e < matrix.start[row + 1]; e++) {
            seen[matrix.column[e]] = k + 1;
            reached[count++] = matrix.column[e];
        }
        for (int r = 0; r < count; r++) {
            int step = stepOf[reached[r]];
            if (step >= 0) {
                for (int u = split[step]; u < start[step + 1]; u++) {
                    if (seen[index[u]] != k + 1) {
                        seen[index[u]] = k + 1;
                        reached[count++] = index[u];
                    }
                }
            }
        }
        return count;
    }

    private int choose(int diagonal, int[] reached, int count) {
        int best = -1;
        double largest = -1;
        for (int r = 0; r < count; r++) {
            int j = reached[r];
            if (stepOf[j] < 0 && Math.abs(x[j]) * weight[j] > largest) {
                largest = Math.abs(x[j]) * weight[j];
                best = j;
            }
        }
        boolean good = !pivoting || Math.abs(x[diagonal]) >= THRESHOLD * largest;
        return stepOf[diagonal] < 0 && good ? diagonal : best;
    }

    @Override
    public void solve(double[] b) {
        for (int k = 0; k < n; k++) {
            double sum = b[order[k]];
            for (int e = start[k]; e < split[k]; e++) {
                sum -= entry[e] * x[index[e]];
            }
            x[k] = sum;
        }
        for (int k = n - 1; k >= 0; k--) {
            double sum = x[k];
            for (int e = split[k]; e < start[k + 1]; e++) {
                sum -= entry[e] * b[index[e]];
            }
            b[pivotColumn[k]] = sum / pivot[k];
        }
    }

    @Override
    public void solveTransposed(double[] b) {
        for (int k = 0; k < n; k++) {
            x[k] = b[pivotColumn[k]] / pivot[k];
            for (int e = split[k]; e < start[k + 1]; e++) {
                b[index[e]] -= entry[e] * x[k];
            }
        }
        for (int k = n - 1; k >= 0; k--) {
            b[order[k]] = x[k];
            for (int e = start[k]; e < split[k]; e++) {
                x[index[e]] -= entry[e] * x[k];
            }
        }
    }

    @Override
    public int sign() {
        int sign = 1;
        boolean[] visited = new boolean[n];
        for (int k = 0; k < n; k++) {
            sign = pivot[k] < 0 ? -sign : sign;
            if (!visited[k]) {
                for (int j = stepOf[order[k]]; j != k; j = stepOf[order[j]]) {
                    visited[j] = true;
                    sign = -sign;
                }
            }
        }
        return sign;
    }
}
