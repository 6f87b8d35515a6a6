package org.epifold.analysis.threshold.steady;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Spelling;
import org.epifold.model.Compartment;
import org.epifold.numerics.linear.IntList;
import org.epifold.numerics.linear.PerronRoot;
import org.epifold.numerics.linear.SparseMatrix;
import org.epifold.numerics.tape.Jacobian;

/**
 * F V⁻¹ of van den Driessche and Watmough (2002) for some infected compartments, at a state in which they are empty:
 * the disease-free state for R0, or an equilibrium of other strains for an invasion number. It is never formed; its
 * spectral radius is the largest over the irreducible blocks of F - V.
 */
public final class NextGenerationMatrix {
    private final AutonomousSystem work;
    private final int[] infected;
    private final Jacobian jacobian;
    private final boolean[] pattern;
    private final List<Block> blocks = new ArrayList<>();

    /** For each entry of a block's pattern, the Jacobian's entry that F and that V take, or -1. */
    private record Block(int[] members, PerronRoot root, int[] gain, int[] loss) {}

    public NextGenerationMatrix(AutonomousSystem work, int[] infected) {
        this.work = work;
        this.infected = infected;
        jacobian = work.split().jacobian();
        pattern = new boolean[jacobian.matrix().values().length];
    }

    /**
     * The spectral radius at a state and the working system's present values.
     *
     * @throws AnalysisException with the code {@code not-differentiable} or {@code never-leaves}
     */
    public double radius(double[] state) {
        return radius(state, new int[0], 1);
    }

    /** The same with the new infections into some compartments multiplied by a factor. */
    public double radius(double[] state, int[] scaled, double factor) {
        linearise(state, scaled, factor);
        double most = 0;
        for (Block block : blocks) {
            most = Math.max(most, radius(block));
        }
        return most;
    }

    /** The blocks that hold new infections, by falling radius. Throws as {@link #radius} does. */
    public List<InfectionCycle> cycles(double[] state) {
        linearise(state, new int[0], 1);
        List<InfectionCycle> cycles = new ArrayList<>();
        for (Block block : blocks) {
            double radius = radius(block);
            if (radius > 0) {
                cycles.add(
                        new InfectionCycle(block.members(), radius, block.root().vector()));
            }
        }
        cycles.sort((a, b) -> Double.compare(b.r0(), a.r0()));
        return cycles;
    }

    private void linearise(double[] state, int[] scaled, double factor) {
        if (!work.lineariseAtEdge(work.split(), state)) {
            throw AnalysisException.model(
                    "not-differentiable",
                    "A rate has no derivative at the disease-free state, so R0 is not defined. Look for a root of an"
                            + " infected compartment, or a division by a total that is 0 there.",
                    null);
        }
        double[] values = jacobian.matrix().values();
        for (int row : scaled) {
            for (int e = jacobian.matrix().start(row); e < jacobian.matrix().start(row + 1); e++) {
                values[e] *= factor;
            }
        }
        boolean same = !blocks.isEmpty();
        for (int e = 0; e < values.length; e++) {
            same &= pattern[e] == (values[e] != 0);
            pattern[e] = values[e] != 0;
        }
        if (!same) {
            blocks.clear();
            int[] place = new int[jacobian.matrix().columns()];
            int[] slot = new int[place.length];
            Arrays.fill(place, -1);
            for (int[] unknowns : jacobian.blocks(infected)) {
                blocks.add(block(unknowns, place, slot));
            }
        }
    }

    private Block block(int[] unknowns, int[] place, int[] slot) {
        SparseMatrix matrix = jacobian.matrix();
        int n = jacobian.variables();
        int capacity = 0;
        for (int k = 0; k < unknowns.length; k++) {
            int i = unknowns[k];
            place[i] = k;
            slot[k] = -1;
            capacity += 1 + matrix.start(n + i + 1) - matrix.start(n + i);
            capacity += i < n ? matrix.start(i + 1) - matrix.start(i) : 0;
        }
        int[][] source = new int[2][capacity];
        Arrays.fill(source[0], -1);
        Arrays.fill(source[1], -1);
        int[] start = new int[unknowns.length + 1];
        IntList columns = new IntList();
        for (int k = 0; k < unknowns.length; k++) {
            slot[k] = columns.size();
            columns.add(k);
            // Row i holds the new infections of compartment i; row n + i the rest, or the definition of an extra.
            for (int half = unknowns[k] < n ? 0 : 1; half < 2; half++) {
                int row = half * n + unknowns[k];
                for (int e = matrix.start(row); e < matrix.start(row + 1); e++) {
                    int column = place[matrix.column(e)];
                    if (column >= 0 && pattern[e]) {
                        if (slot[column] < start[k]) {
                            slot[column] = columns.size();
                            columns.add(column);
                        }
                        source[half][slot[column]] = e;
                    }
                }
            }
            start[k + 1] = columns.size();
        }
        for (int i : unknowns) {
            place[i] = -1;
        }
        int[] members = jacobian.variables(unknowns);
        return new Block(members, new PerronRoot(members.length, start, columns.toArray()), source[0], source[1]);
    }

    private double radius(Block block) {
        double[] values = jacobian.matrix().values();
        double[] gain = block.root().gain();
        double[] loss = block.root().loss();
        for (int e = 0; e < gain.length; e++) {
            gain[e] = block.gain()[e] < 0 ? 0 : values[block.gain()[e]];
            loss[e] = block.loss()[e] < 0 ? 0 : -values[block.loss()[e]];
        }
        double radius = block.root().solve();
        if (Double.isFinite(radius)) {
            return radius;
        }
        List<Compartment> members = Arrays.stream(block.members())
                .mapToObj(work.system().compartments()::get)
                .toList();
        String names = Spelling.list(members.stream().map(Compartment::getName).toList());
        if (Double.isNaN(radius)) {
            throw AnalysisException.unfinished("R0 could not be computed for " + names
                    + ": the iteration did not converge. Check that no infection rate is negative.");
        }
        throw AnalysisException.model(
                "never-leaves",
                "Even with no new infections, " + names + " would never empty, so R0 is not defined. Add recovery or"
                        + " death, or mark the flow that keeps it filled as an infection.",
                members.get(0).getSource());
    }
}
