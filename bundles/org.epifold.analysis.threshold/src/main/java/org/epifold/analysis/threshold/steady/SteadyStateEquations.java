package org.epifold.analysis.threshold.steady;

import java.util.Arrays;
import java.util.List;
import org.epifold.numerics.Vectors;
import org.epifold.numerics.linear.LinearForm;
import org.epifold.numerics.solve.Equations;
import org.epifold.numerics.tape.Evaluator;
import org.epifold.numerics.tape.JacobianSolver;

/**
 * The right side on some compartments, the others being held, with each conserved total in place of one equation. The
 * unknowns are the values of those compartments, in order; a vector may have further entries after them.
 */
public class SteadyStateEquations implements Equations {
    /** A compartment this many times its population's typical size is taken to grow for ever. */
    private static final double UNBOUNDED = 1e18;
    /** The share of its typical size that the scale of an empty compartment keeps. */
    private static final double LEAST_SCALE = 1e-6;

    private final AutonomousSystem work;
    private final int[] support;
    private final List<LinearForm> totals;
    private final int[] totalRow;
    private final double[] target;
    private final double[] state;
    private final JacobianSolver solver;

    /**
     * Makes the equations, with all other compartments and all totals at 0.
     *
     * @param support in rising order
     */
    public SteadyStateEquations(AutonomousSystem work, int[] support, List<LinearForm> totals) {
        this.work = work;
        this.support = support;
        this.totals = totals;
        totalRow = new int[totals.size()];
        Arrays.setAll(totalRow, k -> Arrays.binarySearch(support, totals.get(k).pivot()));
        target = new double[totals.size()];
        state = new double[work.system().size()];
        solver = new JacobianSolver(work.rates().jacobian(), support, totals);
    }

    /** Makes the conserved totals those of a state of all compartments. */
    public final void conserve(double[] whole) {
        for (int k = 0; k < target.length; k++) {
            target[k] = totals.get(k).apply(whole);
        }
    }

    /** Sets the value of each conserved total. */
    public final void conserveAt(double[] values) {
        System.arraycopy(values, 0, target, 0, target.length);
    }

    /** Holds the compartments outside the support at their values in this state. */
    public final void holdOthers(double[] whole) {
        System.arraycopy(whole, 0, state, 0, state.length);
    }

    public final int[] support() {
        return support;
    }

    public final List<LinearForm> totals() {
        return totals;
    }

    public final JacobianSolver solver() {
        return solver;
    }

    /** A new state of all compartments. */
    public final double[] whole(double[] x) {
        return Vectors.scatter(x, support, state.clone());
    }

    /** Confines a vector over all compartments to the equations: a total's row gets that total of {@code forTotals}. */
    public final void confine(double[] whole, double[] forTotals, double sign, double[] into) {
        for (int k = 0; k < support.length; k++) {
            into[k] = whole[support[k]];
        }
        for (int k = 0; k < totalRow.length; k++) {
            into[totalRow[k]] = sign * totals.get(k).apply(forTotals);
        }
    }

    @Override
    public boolean linearise(double[] x, double[] residual) {
        Evaluator rates = work.rates();
        rates.setVariables(Vectors.scatter(x, support, state));
        rates.linearise();
        // A slope that is not finite may lie outside the support, where it does no harm; inside it spoils the step.
        work.rates().jacobian().update();
        double sum = 0;
        for (int k = 0; k < support.length; k++) {
            residual[k] = rates.output(support[k]);
            sum += residual[k];
        }
        for (int k = 0; k < totalRow.length; k++) {
            residual[totalRow[k]] = totals.get(k).apply(state) - target[k];
        }
        return Double.isFinite(sum);
    }

    @Override
    public final void factor(double shift, double[] scale) {
        solver.factor(shift, scale);
    }

    @Override
    public final void solve(double[] b) {
        solver.solve(b);
    }

    @Override
    public void scales(double[] x, double[] into) {
        double[] typical = work.typical();
        for (int k = 0; k < support.length; k++) {
            into[k] = Math.abs(x[k]) + LEAST_SCALE * typical[support[k]];
        }
    }

    @Override
    public boolean isAstray(double[] x) {
        double[] typical = work.typical();
        for (int k = 0; k < support.length; k++) {
            if (Math.abs(x[k]) > UNBOUNDED * typical[support[k]]) {
                return true;
            }
        }
        return false;
    }
}
