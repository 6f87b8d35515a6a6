package org.epifold.numerics.linear;

/** The LU factors of a square matrix whose values change. Solves are in place and allocate nothing. */
public interface Lu {
    /** Matrices up to this order are factored densely. */
    int DENSE_ORDER = 48;

    /** What stands in for a pivot of 0, in a matrix whose rows are scaled to 1. */
    double LEAST_PIVOT = 1e-17;

    /**
     * Factors the present values. A pivot that is exactly 0 is replaced by one of the size of rounding, as inverse
     * iteration and block elimination need.
     *
     * @return false if that happened
     */
    boolean factor();

    void solve(double[] b);

    void solveTransposed(double[] b);

    /** The sign of the determinant. */
    int sign();

    /** Factors with pivoting. The columns should be scaled to the sizes of the unknowns. */
    static Lu of(SparseMatrix matrix) {
        return matrix.rows() <= DENSE_ORDER ? new DenseLu(matrix) : new SparseLu(matrix, true);
    }

    /** Factors with pivots on the diagonal, which keeps even the tiny entries accurate for an M-matrix. */
    static Lu withoutPivoting(SparseMatrix matrix) {
        return new SparseLu(matrix, false);
    }

    /** Factors the array, in place. */
    static Lu of(double[][] matrix) {
        return new DenseLu(matrix);
    }
}
