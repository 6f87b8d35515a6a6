package org.epifold.numerics.continuation;

import org.epifold.numerics.linear.Lu;

/** A {@link Curve} whose Jacobian is written out in full. */
public abstract class DenseCurve implements Curve {
    private final double[][] jacobian;
    private final double[][] factors;
    private final double[] rowSize;
    private final double[] columnSize;
    private final Lu lu;

    protected DenseCurve(int unknowns) {
        jacobian = new double[unknowns - 1][unknowns];
        factors = new double[unknowns][unknowns];
        rowSize = new double[unknowns];
        columnSize = new double[unknowns];
        lu = Lu.of(factors);
    }

    /** Writes the residuals and every entry of the Jacobian, a row for each equation. False where not defined. */
    protected abstract boolean linearise(double[] y, double[] residual, double[][] into);

    @Override
    public final boolean linearise(double[] y, double[] residual) {
        return linearise(y, residual, jacobian);
    }

    @Override
    public final void factor(double[] lastRow, double[] scale) {
        System.arraycopy(scale, 0, columnSize, 0, columnSize.length);
        for (int i = 0; i < factors.length; i++) {
            double[] row = i < jacobian.length ? jacobian[i] : lastRow;
            double sum = 0;
            for (int j = 0; j < factors.length; j++) {
                sum += Math.abs(row[j]) * scale[j];
            }
            rowSize[i] = sum > 0 ? sum : 1;
            for (int j = 0; j < factors.length; j++) {
                factors[i][j] = row[j] * scale[j] / rowSize[i];
            }
        }
        lu.factor();
    }

    @Override
    public final void solve(double[] b) {
        for (int i = 0; i < b.length; i++) {
            b[i] /= rowSize[i];
        }
        lu.solve(b);
        for (int j = 0; j < b.length; j++) {
            b[j] *= columnSize[j];
        }
    }
}
