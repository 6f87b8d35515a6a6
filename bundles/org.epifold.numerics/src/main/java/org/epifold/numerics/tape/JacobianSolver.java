package org.epifold.numerics.tape;

import java.util.Arrays;
import java.util.List;
import org.epifold.numerics.linear.IntList;
import org.epifold.numerics.linear.LinearForm;
import org.epifold.numerics.linear.Lu;
import org.epifold.numerics.linear.SparseMatrix;

/**
 * Solves with J - shift I, for a {@link Jacobian} whose first outputs are one equation for each variable, densely or
 * sparsely as its size asks. It can be confined to some variables, and have equations replaced by linear forms.
 *
 * <p>Vectors have one entry for each chosen variable, in the order chosen; any further entries are left alone.
 */
public final class JacobianSolver {
    private final Jacobian jacobian;
    private final int size;
    private final SparseMatrix matrix;
    /** For each entry, the Jacobian's entry that it copies, or -1 where it is a fixed number. */
    private final int[] origin;

    private final double[] fixed;
    private final int[] diagonal;
    private final double[] columnScale;
    private final double[] rowSize;
    private final double[] work;
    private final Lu lu;

    /** A solver for all variables. */
    public JacobianSolver(Jacobian jacobian) {
        this(jacobian, all(jacobian.variables()), List.of());
    }

    /**
     * A solver for some variables, the others being fixed.
     *
     * @param forms in terms of all variables; each replaces its pivot's equation and takes no shift
     */
    public JacobianSolver(Jacobian jacobian, int[] chosen, List<LinearForm> forms) {
        this.jacobian = jacobian;
        size = chosen.length;
        SparseMatrix whole = jacobian.matrix();
        int order = size + jacobian.extras();
        int[] place = new int[whole.columns()];
        Arrays.fill(place, -1);
        for (int k = 0; k < order; k++) {
            place[k < size ? chosen[k] : jacobian.variables() + k - size] = k;
        }
        LinearForm[] replaced = new LinearForm[order];
        int capacity = whole.values().length + order;
        for (LinearForm form : forms) {
            replaced[place[form.pivot()]] = form;
            capacity += form.members().length;
        }
        fixed = new double[capacity];
        diagonal = new int[size];
        Arrays.fill(diagonal, -1);
        int[] start = new int[order + 1];
        IntList columns = new IntList();
        IntList origins = new IntList();
        for (int k = 0; k < order; k++) {
            if (replaced[k] != null) {
                addForm(replaced[k], place, columns, origins);
            } else {
                addRow(k, k < size ? chosen[k] : jacobian.outputs() + k - size, place, columns, origins);
            }
            start[k + 1] = columns.size();
        }
        matrix = new SparseMatrix(order, start, columns.toArray());
        origin = origins.toArray();
        columnScale = new double[order];
        rowSize = new double[order];
        work = new double[order];
        lu = Lu.of(matrix);
    }

    private void addForm(LinearForm form, int[] place, IntList columns, IntList origins) {
        for (int m = 0; m < form.members().length; m++) {
            if (place[form.members()[m]] >= 0) {
                fixed[columns.size()] = form.weights()[m];
                columns.add(place[form.members()[m]]);
                origins.add(-1);
            }
        }
    }

    private void addRow(int k, int row, int[] place, IntList columns, IntList origins) {
        SparseMatrix whole = jacobian.matrix();
        for (int e = whole.start(row); e < whole.start(row + 1); e++) {
            int column = place[whole.column(e)];
            if (column == k && k < size) {
                diagonal[k] = columns.size();
            }
            if (column >= 0) {
                columns.add(column);
                origins.add(e);
            }
        }
        if (k < size && diagonal[k] < 0) {
            diagonal[k] = columns.size();
            columns.add(k);
            origins.add(-1);
        }
    }

    private static int[] all(int count) {
        int[] all = new int[count];
        Arrays.setAll(all, i -> i);
        return all;
    }

    /**
     * Factors J - shift I at the Jacobian's present values.
     *
     * @param scale the size of each unknown, above 0, which guides the pivoting
     * @return false if it is exactly singular
     */
    public boolean factor(double shift, double[] scale) {
        load(shift, scale);
        return lu.factor();
    }

    /** Takes over the values, with columns scaled to the unknowns and rows to the sum of their entries. */
    void load(double shift, double[] scale) {
        double[] values = matrix.values();
        double[] source = jacobian.matrix().values();
        for (int e = 0; e < values.length; e++) {
            values[e] = origin[e] < 0 ? fixed[e] : source[origin[e]];
        }
        if (shift != 0) {
            for (int e : diagonal) {
                if (e >= 0) {
                    values[e] -= shift;
                }
            }
        }
        System.arraycopy(scale, 0, columnScale, 0, size);
        for (int k = size; k < columnScale.length; k++) {
            columnScale[k] = 0;
            double sum = matrix.absoluteDot(k, columnScale);
            columnScale[k] = sum > 0 ? sum : 1;
        }
        for (int k = 0; k < rowSize.length; k++) {
            double sum = matrix.absoluteDot(k, columnScale);
            rowSize[k] = sum > 0 ? sum : 1;
            double inverse = 1 / rowSize[k];
            for (int e = matrix.start(k); e < matrix.start(k + 1); e++) {
                values[e] *= columnScale[matrix.column(e)] * inverse;
            }
        }
    }

    /** Solves in place. */
    public void solve(double[] b) {
        scaleRows(b, work);
        lu.solve(work);
        scaleColumns(work, b);
    }

    /** Solves with the transpose, in place. */
    public void solveTransposed(double[] b) {
        Arrays.fill(work, size, work.length, 0);
        scaleColumns(b, work);
        lu.solveTransposed(work);
        for (int k = 0; k < size; k++) {
            b[k] = work[k] / rowSize[k];
        }
    }

    /** The sign of the determinant. */
    public int sign() {
        return jacobian.extras() % 2 == 0 ? lu.sign() : -lu.sign();
    }

    /** The number of chosen variables. */
    public int size() {
        return size;
    }

    SparseMatrix scaledMatrix() {
        return matrix;
    }

    Lu lu() {
        return lu;
    }

    /** Turns a right side into that of the scaled matrix, which also has the rows of the extras. */
    void scaleRows(double[] b, double[] into) {
        for (int k = 0; k < size; k++) {
            into[k] = b[k] / rowSize[k];
        }
        Arrays.fill(into, size, rowSize.length, 0);
    }

    void scaleColumns(double[] x, double[] into) {
        for (int k = 0; k < size; k++) {
            into[k] = x[k] * columnScale[k];
        }
    }
}
