package org.epifold.analysis.age.internal.cohorts;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/**
 * The stability of a steady state of the discrete system. Linearised, it is a renewal equation for the force of
 * infection, with a response G(l) after l steps. Its growing modes are the zeros of det(I - (1 + z)/2 Σ G(l) zˡ) inside
 * the unit circle, which the argument principle counts.
 */
public final class CohortStability {
    /** A kernel that takes more products than this is too dear. */
    private static final int MOST_PROFILES = 24;

    private CohortStability() {}

    /** The number of growing modes, with a factor on all transmission; -1 if it cannot be told. */
    public static int growingModes(CohortGrid grid, Cohorts steady, double factor) {
        int rank = grid.profiles.size();
        if (rank == 0 || rank > MOST_PROFILES) {
            return -1;
        }
        int points = (rank <= 4 ? 256 : 32) * Integer.highestOneBit(grid.cells);
        double[][][] response = response(grid, steady, factor);
        double[][][][] transform = new double[rank][rank][2][points];
        for (int j = 0; j < rank; j++) {
            for (int k = 0; k < rank; k++) {
                for (int lag = 0; lag < grid.cells; lag++) {
                    transform[j][k][0][lag] += response[j][k][lag] / 2;
                    transform[j][k][0][lag + 1] += response[j][k][lag] / 2;
                }
                FastFourierTransformer.transformInPlace(
                        transform[j][k], DftNormalization.STANDARD, TransformType.FORWARD);
            }
        }
        double previous = argument(transform, 0);
        double turned = 0;
        for (int point = 1; point <= points / 2; point++) {
            double argument = argument(transform, point);
            double turn = Math.IEEEremainder(argument - previous, 2 * Math.PI);
            if (!(Math.abs(turn) < 2.5)) {
                return -1;
            }
            turned += turn;
            previous = argument;
        }
        // The transform runs clockwise, and the other half of the circle mirrors this one.
        return (int) Math.max(-1, Math.round(-turned / Math.PI));
    }

    /** How the share of profile j in the force answers, some steps later, a pulse of profile k. */
    private static double[][][] response(CohortGrid grid, Cohorts steady, double factor) {
        int rank = grid.profiles.size();
        double population = steady.totalSusceptible() + steady.totalInfected();
        double contacts = factor * grid.rates.contactsPerHead(population);
        double crowding = grid.rates.crowding(population);
        double[][][] response = new double[rank][rank][grid.cells];
        for (int j = 0; j < rank; j++) {
            double[][] transmitting = grid.transmitting.get(j);
            double byPopulation = crowding * steady.weigh(transmitting);
            for (int cell = 0; cell < grid.cells; cell++) {
                // Those whom the pulse infects at a node are missing from all that the cohort does later.
                double missing = byPopulation * grid.alive[cell] * steady.susceptible[cell];
                for (int node = cell; node >= 0; node--) {
                    double weight = transmitting[cell][node] + byPopulation * grid.surviving[cell][node];
                    double effect = contacts * grid.exposure(node) * (weight * steady.susceptible[node] - missing);
                    for (int k = 0; k < rank; k++) {
                        response[j][k][cell - node] += effect * grid.profiles.get(k)[node];
                    }
                    missing += weight * steady.infected[cell][node];
                }
            }
        }
        return response;
    }

    /** The argument of the determinant, by elimination with partial pivoting. */
    private static double argument(double[][][][] transform, int point) {
        int rank = transform.length;
        Complex[][] matrix = new Complex[rank][rank];
        for (int j = 0; j < rank; j++) {
            for (int k = 0; k < rank; k++) {
                matrix[j][k] = new Complex((j == k ? 1 : 0) - transform[j][k][0][point], -transform[j][k][1][point]);
            }
        }
        double argument = 0;
        for (int k = 0; k < rank; k++) {
            int pivot = k;
            for (int j = k + 1; j < rank; j++) {
                pivot = matrix[j][k].abs() > matrix[pivot][k].abs() ? j : pivot;
            }
            Complex[] row = matrix[pivot];
            matrix[pivot] = matrix[k];
            argument += row[k].getArgument() + (pivot == k ? 0 : Math.PI);
            for (int j = k + 1; j < rank; j++) {
                Complex share = matrix[j][k].divide(row[k]);
                for (int column = k + 1; column < rank; column++) {
                    matrix[j][column] = matrix[j][column].subtract(share.multiply(row[column]));
                }
            }
        }
        return argument;
    }
}
