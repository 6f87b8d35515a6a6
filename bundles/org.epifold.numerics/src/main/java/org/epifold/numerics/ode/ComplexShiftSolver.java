package org.epifold.numerics.ode;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.epifold.numerics.linear.IntList;
import org.epifold.numerics.linear.Lu;
import org.epifold.numerics.linear.SparseMatrix;
import org.epifold.numerics.tape.Jacobian;

/** Solves with J - (a + ib) I, as a real system of twice the order in which the two parts of each unknown alternate. */
final class ComplexShiftSolver {
    private final SparseMatrix whole;
    private final int size;
    private final SparseMatrix matrix;
    /** For each entry, the Jacobian's entry that it copies, or -1. A row starts with its diagonal and its partner. */
    private final int[] origin;

    private final double[] columnScale;
    private final double[] rowSize;
    private final double[] work;
    private final Lu lu;

    ComplexShiftSolver(Jacobian jacobian) {
        whole = jacobian.matrix();
        size = jacobian.variables();
        int order = whole.rows();
        int[] start = new int[2 * order + 1];
        IntList columns = new IntList();
        IntList origins = new IntList();
        for (int row = 0; row < 2 * order; row++) {
            int k = row / 2;
            int[] entries = IntStream.range(whole.start(k), whole.start(k + 1)).toArray();
            columns.add(row);
            origins.add(Arrays.stream(entries)
                    .filter(e -> whole.column(e) == k)
                    .findFirst()
                    .orElse(-1));
            columns.add(row ^ 1);
            origins.add(-1);
            for (int e : entries) {
                if (whole.column(e) != k) {
                    columns.add(2 * whole.column(e) + row % 2);
                    origins.add(e);
                }
            }
            start[row + 1] = columns.size();
        }
        matrix = new SparseMatrix(2 * order, start, columns.toArray());
        origin = origins.toArray();
        columnScale = new double[order];
        rowSize = new double[2 * order];
        work = new double[2 * order];
        lu = Lu.of(matrix);
    }

    /** Factors at the Jacobian's present values, with the sizes of the unknowns guiding the pivots. */
    void factor(double a, double b, double[] scale) {
        System.arraycopy(scale, 0, columnScale, 0, size);
        for (int k = size; k < columnScale.length; k++) {
            columnScale[k] = 0;
            columnScale[k] = Math.max(whole.absoluteDot(k, columnScale), Integration.UNDERFLOW);
        }
        double[] values = matrix.values();
        for (int row = 0; row < rowSize.length; row++) {
            int first = matrix.start(row);
            int end = matrix.start(row + 1);
            for (int e = first; e < end; e++) {
                values[e] = origin[e] < 0 ? 0 : whole.values()[origin[e]];
            }
            if (row < 2 * size) {
                values[first] -= a;
                values[first + 1] = row % 2 == 0 ? b : -b;
            }
            rowSize[row] = 0;
            for (int e = first; e < end; e++) {
                values[e] *= columnScale[matrix.column(e) / 2];
                rowSize[row] += Math.abs(values[e]);
            }
            for (int e = first; e < end; e++) {
                values[e] /= rowSize[row];
            }
        }
        lu.factor();
    }

    /** Solves in place. */
    void solve(double[] real, double[] imaginary) {
        for (int k = 0; k < size; k++) {
            work[2 * k] = real[k] / rowSize[2 * k];
            work[2 * k + 1] = imaginary[k] / rowSize[2 * k + 1];
        }
        Arrays.fill(work, 2 * size, work.length, 0);
        lu.solve(work);
        for (int k = 0; k < size; k++) {
            real[k] = work[2 * k] * columnScale[k];
            imaginary[k] = work[2 * k + 1] * columnScale[k];
        }
    }
}
