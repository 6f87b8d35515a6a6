package org.example.growth;

import org.epifold.analysis.threshold.EquilibriumEquations;
import org.epifold.numerics.continuation.DenseCurve;

/** The equilibria as a curve: the compartments, and then the one parameter that varies. */
final class Equilibria extends DenseCurve {
    /** Steps in the parameter are relative to its value, down to this share of its range. */
    private static final double FLOOR = 0.01;

    private final EquilibriumEquations equations;
    private final double width;

    Equilibria(EquilibriumEquations equations, double width) {
        super(equations.size() + 1);
        this.equations = equations;
        this.width = width;
    }

    @Override
    protected boolean linearise(double[] y, double[] residual, double[][] jacobian) {
        return equations.linearise(y, residual, jacobian);
    }

    @Override
    public void scales(double[] y, double[] into) {
        int parameter = equations.size();
        for (int k = 0; k < parameter; k++) {
            into[k] = equations.scale(y, k);
        }
        into[parameter] = Math.abs(y[parameter]) + FLOOR * width;
    }
}
