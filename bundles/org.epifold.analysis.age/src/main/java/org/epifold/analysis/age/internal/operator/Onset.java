package org.epifold.analysis.age.internal.operator;

import java.util.Arrays;
import org.epifold.numerics.Vectors;
import org.epifold.numerics.linear.PerronRoot;

/**
 * Inaba's ε₁ (eq. 3.6) for the eigenvector λ₁ with ∫λ₁ = 1, which is negative where the bifurcation is backward.
 *
 * @param shrinking its term from the change of C(P)/P as infection shrinks the population
 * @param depletion its term from the loss of susceptibles; under proportionate mixing, the right side of his 3.15
 * @param loss -P'(0)λ₁ / P(0), the left side of 3.15
 */
public record Onset(double shrinking, double depletion, double loss) {
    /** An elasticity of the contacts below this is the rounding error of 0. */
    private static final double NO_CROWDING = 1e-14;

    /** For an operator whose R0 is 1. */
    public static Onset of(ForceOperator operator) {
        double[][] matrix = operator.nextGeneration();
        int n = matrix.length;
        double[][] transposed = new double[n][n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                transposed[j][i] = matrix[i][j];
            }
        }
        double[] weights = operator.mesh().weights();
        double[] left = PerronRoot.of(transposed).vector();
        double[] right = PerronRoot.of(matrix).vector().clone();
        double total = Vectors.dot(right, weights);
        Arrays.setAll(right, i -> right[i] / total);
        double[] cumulative = operator.mesh().cumulate(right);
        AgeKernel kernel = operator.kernel();
        double change = 0;
        double depletion = 0;
        for (int i = 0; i < n; i++) {
            change += weights[i] * (kernel.infectedTime()[i] * right[i] - kernel.alive()[i] * cumulative[i]);
            depletion += left[i] * right[i] * cumulative[i];
        }
        double population = kernel.population();
        double crowding = operator.rates().crowding(population);
        double shrinking = Math.abs(crowding * population) < NO_CROWDING ? 0 : -crowding * change;
        return new Onset(shrinking, depletion / Vectors.dot(left, right), -change / population);
    }

    public double epsilon1() {
        return shrinking + depletion;
    }
}
