package org.epifold.analysis.regions.internal;

import java.util.Arrays;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.regions.Vertex;
import org.epifold.analysis.regions.Window;
import org.epifold.analysis.threshold.EquilibriumEquations;
import org.epifold.numerics.Spectrum;
import org.epifold.numerics.Vectors;
import org.epifold.numerics.continuation.CurvePoint;
import org.jspecify.annotations.Nullable;

/**
 * Equilibria with one more condition on their Jacobian: a minimally augmented system (Govaerts, Numerical Methods for
 * Bifurcations of Dynamical Equilibria). The Jacobian is dense, and scaled by the sizes of the compartments.
 */
abstract class EquilibriumLocus extends Locus {
    /** The scaled distance to either side at which the piece is read, clear of the corrector's error. */
    private static final double BESIDE = 1e-5;

    final EquilibriumEquations state;
    final int order;

    /** D⁻¹ J D at the last point, where D holds the sizes. */
    final double[][] scaled;

    private final double[] size;
    private final double[] rates;
    private final double[][] rows;

    EquilibriumLocus(EquilibriumEquations state, Scenario scenario, Window window) {
        super(state.size() + 2, scenario, window);
        this.state = state;
        order = state.size();
        scaled = new double[order][order];
        size = new double[order + 2];
        rates = new double[order];
        rows = new double[order][];
    }

    /** The value of the condition at the last point. Adds its gradient to a row of zeros. */
    abstract double condition(double[] gradient);

    @Override
    protected final boolean linearise(double[] z, double[] residual, double[][] into) {
        if (!load(z)) {
            return false;
        }
        System.arraycopy(rates, 0, residual, 0, order);
        System.arraycopy(rows, 0, into, 0, order);
        into[order] = new double[order + 2];
        residual[order] = condition(into[order]);
        return Double.isFinite(residual[order]) && Vectors.isFinite(into[order]);
    }

    /** Evaluates the rates and the Jacobian. False where a compartment is negative or a rate has no value. */
    final boolean load(double[] z) {
        if (!isInRange(z) || !state.linearise(z, rates, rows)) {
            return false;
        }
        scales(z, size);
        for (int k = 0; k < order; k++) {
            for (int j = 0; j < order; j++) {
                scaled[k][j] = rows[k][j] * size[j] / size[k];
            }
        }
        return true;
    }

    /** Adds the gradient of left · scaled · right, with both vectors and the sizes held fixed. */
    final void addGradient(double[] left, double[] right, double[] into) {
        double[] weights = new double[order];
        double[] direction = new double[order];
        Arrays.setAll(weights, k -> left[k] / size[k]);
        Arrays.setAll(direction, k -> right[k] * size[k]);
        double[] gradient = state.gradientAlong(weights, direction);
        Arrays.setAll(into, k -> into[k] + gradient[k]);
    }

    @Override
    final boolean meetsCorner(CurvePoint point) {
        return piece(point.ahead(-BESIDE)) != piece(point.ahead(BESIDE));
    }

    private long piece(double[] z) {
        load(z);
        return state.piece();
    }

    /** The eigenvalues at the last point, or null. */
    final @Nullable Spectrum spectrum() {
        return Spectrum.of(Arrays.stream(scaled).map(double[]::clone).toArray(double[][]::new));
    }

    @Override
    public final void scales(double[] z, double[] into) {
        super.scales(z, into);
        for (int k = 0; k < order; k++) {
            into[k] = state.scale(z, k);
        }
    }

    @Override
    final Vertex vertex(double[] z) {
        return new Vertex(z[order], z[order + 1], state.infected(z));
    }
}
