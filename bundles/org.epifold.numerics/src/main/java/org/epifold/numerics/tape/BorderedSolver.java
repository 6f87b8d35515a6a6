package org.epifold.numerics.tape;

import java.util.Arrays;
import org.epifold.numerics.Vectors;
import org.epifold.numerics.linear.Lu;
import org.epifold.numerics.linear.SparseMatrix;

/**
 * Solves with a Jacobian bordered by one more column and one more row, which stays regular at a fold.
 *
 * <p>A small system is factored with its border. In a large one the border would spoil the sparsity, so it is removed
 * by block elimination with a step of refinement, which is accurate even when the Jacobian is nearly singular (Govaerts
 * and Pryce 1990).
 */
public final class BorderedSolver {
    private final JacobianSolver inner;
    private final SparseMatrix matrix;
    private final int order;
    private final double[][] dense;
    private final Lu lu;
    private final double[] column;
    private final double[] row;
    private final double[] solvedColumn;
    private final double[] x;
    private final double[] rest;
    private double corner;
    private double lastScale;
    private double schur;

    /** Shares the inner solver's storage, whose own factors are lost with each {@link #factor}. */
    public BorderedSolver(JacobianSolver inner) {
        this.inner = inner;
        matrix = inner.scaledMatrix();
        order = matrix.rows();
        dense = order <= Lu.DENSE_ORDER ? new double[order + 1][order + 1] : new double[0][];
        lu = dense.length > 0 ? Lu.of(dense) : inner.lu();
        column = new double[order];
        row = new double[order];
        solvedColumn = new double[order];
        x = new double[order + 1];
        rest = new double[order + 1];
    }

    /**
     * Factors the bordered matrix.
     *
     * @param lastColumn one entry for each equation
     * @param lastRow one entry for each unknown, and then the corner
     * @param scale the sizes of the unknowns, the added one last
     */
    public void factor(double[] lastColumn, double[] lastRow, double[] scale) {
        inner.load(0, scale);
        lastScale = scale[inner.size()];
        inner.scaleRows(lastColumn, column);
        for (int k = 0; k < order; k++) {
            column[k] *= lastScale;
        }
        inner.scaleColumns(lastRow, row);
        corner = lastRow[inner.size()] * lastScale;
        if (dense.length > 0) {
            for (int k = 0; k < order; k++) {
                Arrays.fill(dense[k], 0);
                for (int e = matrix.start(k); e < matrix.start(k + 1); e++) {
                    dense[k][matrix.column(e)] = matrix.values()[e];
                }
                dense[k][order] = column[k];
            }
            System.arraycopy(row, 0, dense[order], 0, order);
            dense[order][order] = corner;
            lu.factor();
        } else {
            lu.factor();
            System.arraycopy(column, 0, solvedColumn, 0, order);
            lu.solve(solvedColumn);
            schur = corner - Vectors.dot(row, solvedColumn);
        }
    }

    /** Solves in place. */
    public void solve(double[] b) {
        inner.scaleRows(b, x);
        x[order] = b[inner.size()];
        if (dense.length > 0) {
            lu.solve(x);
        } else {
            System.arraycopy(x, 0, rest, 0, x.length);
            eliminate(x);
            for (int k = 0; k < order; k++) {
                rest[k] -= matrix.dot(k, x) + column[k] * x[order];
            }
            rest[order] -= Vectors.dot(row, x) + corner * x[order];
            eliminate(rest);
            for (int k = 0; k <= order; k++) {
                x[k] += rest[k];
            }
        }
        inner.scaleColumns(x, b);
        b[inner.size()] = x[order] * lastScale;
    }

    /** The sign of the bordered determinant, which along a curve changes only where another curve crosses it. */
    public int sign() {
        return dense.length > 0 || schur > 0 ? lu.sign() : -lu.sign();
    }

    private void eliminate(double[] b) {
        lu.solve(b);
        b[order] = (b[order] - Vectors.dot(row, b)) / schur;
        for (int k = 0; k < order; k++) {
            b[k] -= b[order] * solvedColumn[k];
        }
    }
}
