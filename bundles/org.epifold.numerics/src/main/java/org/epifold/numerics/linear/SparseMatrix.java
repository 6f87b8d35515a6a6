package org.epifold.numerics.linear;

/** A matrix stored by rows, whose pattern is fixed and whose values are changed in place. */
public final class SparseMatrix {
    final int[] start;
    final int[] column;
    final double[] values;
    private final int columns;

    /**
     * A matrix of zeros. The arrays are shared, not copied.
     *
     * @param start for each row its first entry, and then the number of entries
     * @param column for each entry its column, in any order but once in a row
     */
    public SparseMatrix(int columns, int[] start, int[] column) {
        this.columns = columns;
        this.start = start;
        this.column = column;
        values = new double[column.length];
    }

    public int rows() {
        return start.length - 1;
    }

    public int columns() {
        return columns;
    }

    public int start(int row) {
        return start[row];
    }

    public int column(int entry) {
        return column[entry];
    }

    /** The entries themselves, to read and to write. */
    public double[] values() {
        return values;
    }

    /** The product of one row with a vector. */
    public double dot(int row, double[] x) {
        double sum = 0;
        for (int e = start[row]; e < start[row + 1]; e++) {
            sum += values[e] * x[column[e]];
        }
        return sum;
    }

    /** The same with every term taken as positive, for a vector that is not negative. */
    public double absoluteDot(int row, double[] x) {
        double sum = 0;
        for (int e = start[row]; e < start[row + 1]; e++) {
            sum += Math.abs(values[e]) * x[column[e]];
        }
        return sum;
    }
}
