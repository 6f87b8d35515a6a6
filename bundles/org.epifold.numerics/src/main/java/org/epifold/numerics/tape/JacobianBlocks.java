package org.epifold.numerics.tape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.epifold.numerics.Spectrum;
import org.epifold.numerics.linear.IntList;
import org.epifold.numerics.linear.SparseMatrix;
import org.epifold.numerics.linear.StrongComponents;
import org.jspecify.annotations.Nullable;

/** The block triangular form of a {@link Jacobian}, confined to some variables, and the eigenvalues of its blocks. */
final class JacobianBlocks {
    private static final int ONE_BLOCK = 12;

    private JacobianBlocks() {}

    static int[][] dependence(Jacobian jacobian, int[] chosen) {
        SparseMatrix matrix = jacobian.matrix();
        int n = jacobian.variables();
        boolean[] inside = new boolean[matrix.columns()];
        Arrays.fill(inside, n, inside.length, true);
        for (int variable : chosen) {
            inside[variable] = true;
        }
        IntList from = new IntList();
        IntList to = new IntList();
        for (int row = 0; row < matrix.rows(); row++) {
            int node = row < jacobian.outputs() ? row % n : n + row - jacobian.outputs();
            for (int e = matrix.start(row); inside[node] && e < matrix.start(row + 1); e++) {
                if (inside[matrix.column(e)] && matrix.values()[e] != 0) {
                    from.add(node);
                    to.add(matrix.column(e));
                }
            }
        }
        return StrongComponents.edges(inside.length, from, to);
    }

    static List<int[]> of(Jacobian jacobian, int[] chosen) {
        boolean[] inside = new boolean[jacobian.matrix().columns()];
        for (int variable : chosen) {
            inside[variable] = true;
        }
        List<int[]> blocks = new ArrayList<>(StrongComponents.of(dependence(jacobian, chosen)));
        blocks.removeIf(block -> !inside[block[0]]);
        return blocks;
    }

    static @Nullable Spectrum spectrum(Jacobian jacobian, int[] chosen, int limit) {
        int[] place = new int[jacobian.matrix().columns()];
        Arrays.fill(place, -1);
        if (chosen.length <= ONE_BLOCK && jacobian.extras() == 0) {
            return Spectrum.of(dense(jacobian, chosen, place));
        }
        List<int[]> blocks = of(jacobian, chosen);
        List<Spectrum> spectra = new ArrayList<>();
        for (int[] block : blocks) {
            Spectrum spectrum =
                    jacobian.variables(block).length > limit ? null : Spectrum.of(dense(jacobian, block, place));
            if (spectrum == null) {
                return null;
            }
            spectra.add(spectrum);
        }
        return Spectrum.join(spectra);
    }

    /** One block with its extras eliminated. {@code place} is -1 throughout, before and after. */
    private static double[][] dense(Jacobian jacobian, int[] block, int[] place) {
        SparseMatrix matrix = jacobian.matrix();
        int size = jacobian.variables(block).length;
        double[][] rows = new double[block.length][size];
        for (int k = 0; k < block.length; k++) {
            place[block[k]] = k;
        }
        for (int step = 0; step < block.length; step++) {
            int k = (step + size) % block.length;
            int row = k < size ? block[k] : jacobian.outputs() + block[k] - jacobian.variables();
            for (int e = matrix.start(row); e < matrix.start(row + 1); e++) {
                int column = place[matrix.column(e)];
                double entry = matrix.values()[e];
                if (column >= size && column != k) {
                    for (int j = 0; j < size; j++) {
                        rows[k][j] += entry * rows[column][j];
                    }
                } else if (column >= 0 && column < size) {
                    rows[k][column] += entry;
                }
            }
        }
        for (int unknown : block) {
            place[unknown] = -1;
        }
        return Arrays.copyOf(rows, size);
    }
}
