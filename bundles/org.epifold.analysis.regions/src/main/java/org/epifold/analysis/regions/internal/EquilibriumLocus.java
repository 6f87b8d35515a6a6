package org.epifold.analysis.regions.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.threshold.internal.WorkingSystem;
import org.epifold.numerics.internal.linear.Spectrum;
import org.epifold.numerics.internal.linear.Vectors;
import org.epifold.numerics.internal.solve.CurvePoint;
import org.jspecify.annotations.Nullable;

/**
 * Equilibria with one more condition on their Jacobian: a minimally augmented system (Govaerts, Numerical Methods for
 * Bifurcations of Dynamical Equilibria). The Jacobian is dense, and scaled by the sizes of the compartments.
 */
abstract class EquilibriumLocus extends Locus {
    final ReducedState state;
    final int order;

    /** D⁻¹ J D at the last point, where D holds the sizes. */
    final double[][] scaled;

    private final double[] size;
    private final double[][] rows;

    EquilibriumLocus(ReducedState state, WorkingSystem work, Scenario scenario, Window window) {
        super(state.size() + 2, work, scenario, window);
        this.state = state;
        order = state.size();
        scaled = new double[order][order];
        size = new double[order + 2];
        rows = new double[order][];
    }

    /** The value of the condition at the last point. Adds its gradient to a row of zeros. */
    abstract double condition(double[] gradient);

    @Override
    protected final boolean linearise(double[] z, double[] residual, double[][] into) {
        if (!load(z)) {
            return false;
        }
        for (int k = 0; k < order; k++) {
            residual[k] = state.rate(k);
            into[k] = rows[k];
        }
        into[order] = new double[order + 2];
        residual[order] = condition(into[order]);
        return Double.isFinite(residual[order]) && Vectors.isFinite(into[order]);
    }

    /** Evaluates the rates and the Jacobian. False where a compartment is negative or a rate has no value. */
    final boolean load(double[] z) {
        if (!move(z)) {
            return false;
        }
        double[] whole = state.whole(z);
        work.rates().setVariables(whole);
        work.rates().linearise();
        scales(z, size);
        boolean defined = Arrays.stream(whole).allMatch(amount -> amount >= 0);
        for (int k = 0; k < order && defined; k++) {
            double[] unit = new double[order];
            unit[k] = 1;
            rows[k] = state.pull(work.derivatives().gradient(state.padded(unit)), inputs);
            for (int j = 0; j < order; j++) {
                scaled[k][j] = rows[k][j] * size[j] / size[k];
            }
            defined = Vectors.isFinite(rows[k]) && Double.isFinite(state.rate(k));
        }
        return defined;
    }

    /** Adds the gradient of left · scaled · right, with both vectors and the sizes held fixed. */
    final void addGradient(double[] left, double[] right, double[] into) {
        double[] weights = new double[order];
        double[] direction = new double[order];
        Arrays.setAll(weights, k -> left[k] / size[k]);
        Arrays.setAll(direction, k -> right[k] * size[k]);
        double[] gradient =
                state.pull(work.derivatives().gradientAlong(state.padded(weights), state.spread(direction)), inputs);
        Arrays.setAll(into, k -> into[k] + gradient[k]);
    }

    @Override
    final boolean meetsCorner(CurvePoint point) {
        return !switches(point, -1e-5).equals(switches(point, 1e-5));
    }

    private List<Boolean> switches(CurvePoint point, double step) {
        double[] z = point.y().clone();
        Arrays.setAll(z, i -> z[i] + step * point.tangent()[i]);
        load(z);
        return IntStream.range(0, work.rates().switches())
                .mapToObj(work.rates()::isOn)
                .toList();
    }

    /** The eigenvalues at the last point, or null. */
    final @Nullable Spectrum spectrum() {
        return Spectrum.of(Arrays.stream(scaled).map(double[]::clone).toArray(double[][]::new));
    }

    @Override
    public final void scales(double[] z, double[] into) {
        super.scales(z, into);
        for (int k = 0; k < order; k++) {
            into[k] = Math.abs(z[k]) + state.floor(k);
        }
    }

    @Override
    final Vertex vertex(double[] z) {
        move(z);
        return new Vertex(
                z[order],
                z[order + 1],
                Vectors.sum(state.whole(z), work.system().infected()));
    }
}
