package org.epifold.numerics.tape;

import java.util.Arrays;
import java.util.List;
import org.epifold.numerics.Spectrum;
import org.epifold.numerics.linear.SparseMatrix;
import org.jspecify.annotations.Nullable;

/**
 * The exact derivatives of a tape's outputs with respect to its variables.
 *
 * <p>A wide sum z = g(x) that rates share is kept as an extra unknown. The {@link #matrix} has a column for each
 * variable and then each extra, and a row for each output and then each extra, which reads dg - dz. An extra depends on
 * earlier extras only. Eliminating them gives the plain Jacobian.
 */
public final class Jacobian {
    private final Evaluator at;
    private final JacobianProgram program;
    private final SparseMatrix matrix;
    private final double[] slot;

    Jacobian(Evaluator at) {
        this.at = at;
        program = at.tape.program();
        matrix = new SparseMatrix(at.tape.variables + program.extras, program.rowStart, program.column);
        slot = new double[program.slots];
        slot[0] = 1;
        slot[1] = -1;
    }

    /** Takes the values from the point where the evaluator was last linearised. False if one is not finite. */
    public boolean update() {
        Arrays.fill(slot, 2, slot.length, 0);
        double[] partial = at.partial;
        int[] target = program.target;
        int[] edge = program.edge;
        int[] source = program.source;
        for (int k = 0; k < target.length; k++) {
            double factor = partial[edge[k]];
            if (factor != 0) {
                slot[target[k]] += factor * slot[source[k]];
            }
        }
        double[] values = matrix.values();
        double sum = 0;
        for (int k = 0; k < values.length; k++) {
            values[k] = slot[program.entrySlot[k]];
            sum += values[k];
        }
        return Double.isFinite(sum);
    }

    public int variables() {
        return at.tape.variables;
    }

    public int outputs() {
        return at.tape.outputs.length;
    }

    public int extras() {
        return program.extras;
    }

    /** The matrix with the extra unknowns. Its values change with {@link #update}. */
    public SparseMatrix matrix() {
        return matrix;
    }

    /**
     * For each column of the matrix, the unknowns that its equations depend on at the present values. Output i + k n is
     * taken as an equation of variable i. Variables that are not chosen have no edges, in or out.
     */
    public int[][] dependence(int[] chosen) {
        return JacobianBlocks.dependence(this, chosen);
    }

    /** The irreducible blocks that hold a chosen variable, as columns of the matrix: variables first, then extras. */
    public List<int[]> blocks(int[] chosen) {
        return JacobianBlocks.of(this, chosen);
    }

    /** The variables of a block, without its extras. */
    public int[] variables(int[] block) {
        return Arrays.stream(block).filter(column -> column < variables()).toArray();
    }

    /** The eigenvalues among some variables; null if a block has more than the limit, or the QR algorithm fails. */
    public @Nullable Spectrum spectrum(int[] chosen, int limit) {
        return JacobianBlocks.spectrum(this, chosen, limit);
    }

    /** The plain Jacobian, a row for each output. For systems small enough to hold it. */
    public double[][] toDense() {
        int n = variables();
        double[][] rows = new double[matrix.rows()][n];
        for (int k = 0; k < rows.length; k++) {
            int row = (k + outputs()) % rows.length;
            for (int e = matrix.start(row); e < matrix.start(row + 1); e++) {
                int column = matrix.column(e);
                double entry = matrix.values()[e];
                if (column < n) {
                    rows[row][column] += entry;
                } else if (column - n + outputs() != row && entry != 0) {
                    double[] extra = rows[column - n + outputs()];
                    for (int j = 0; j < n; j++) {
                        rows[row][j] += entry * extra[j];
                    }
                }
            }
        }
        return Arrays.copyOf(rows, outputs());
    }
}
