package org.epifold.analysis.age.internal.operator;

import java.util.Arrays;
import org.epifold.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * F(λ) of Inaba's eq. 3.1: the force of infection that results from a lasting force λ. Steady states are its fixed
 * points, and its derivative at 0 is the next-generation operator.
 *
 * @param factor on all transmission
 */
public record ForceOperator(AgeKernel kernel, AgeRates rates, double factor) {

    public ForceOperator times(double more) {
        return new ForceOperator(kernel, rates, factor * more);
    }

    public AgeMesh mesh() {
        return kernel.mesh();
    }

    /** The totals of the susceptible and of the infected. */
    public double[] totals(Exposure exposure) {
        return new double[] {
            Vectors.dot(weightedAlive(), exposure.susceptible()),
            Vectors.dot(kernel.infectedTime(), exposure.infections())
        };
    }

    private double[] weightedAlive() {
        double[] weighted = new double[kernel.alive().length];
        Arrays.setAll(weighted, i -> kernel.alive()[i] * mesh().weights()[i]);
        return weighted;
    }

    /**
     * Applies it.
     *
     * @param derivative if given, its first columns take the Jacobian
     */
    public double[] apply(double[] force, double @Nullable [][] derivative) {
        Exposure exposure = new Exposure(mesh(), force);
        double[] totals = totals(exposure);
        double population = totals[0] + totals[1];
        double rate = factor * rates.contactsPerHead(population);
        double[] result = new double[mesh().size()];
        Arrays.setAll(result, i -> rate * Vectors.dot(kernel.transmitted()[i], exposure.infections()));
        if (derivative != null) {
            double crowding = rates.crowding(population);
            double[] shrinking = exposure.gradient(kernel.infectedTime(), weightedAlive());
            for (int i = 0; i < result.length; i++) {
                double[] row = exposure.gradient(kernel.transmitted()[i], null);
                for (int k = 0; k < row.length; k++) {
                    derivative[i][k] = rate * row[k] + result[i] * crowding * shrinking[k];
                }
            }
        }
        return result;
    }

    /** The next-generation operator, on the force at the nodes. */
    public double[][] nextGeneration() {
        double rate = factor * rates.contactsPerHead(kernel.population());
        int n = mesh().size();
        double[][] matrix = new double[n][n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                matrix[i][j] = rate * kernel.transmitted()[i][j] * mesh().weights()[j];
            }
        }
        return matrix;
    }
}
