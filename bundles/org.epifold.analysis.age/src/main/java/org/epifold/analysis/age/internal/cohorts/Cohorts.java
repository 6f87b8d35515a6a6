package org.epifold.analysis.age.internal.cohorts;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.epifold.numerics.Vectors;

/** The state on a {@link CohortGrid}, in shares of each cohort, which change only through infection. */
public final class Cohorts {
    final double[] susceptible;

    /** For each cell, the share that was infected at each node. */
    final double[][] infected;

    private final CohortGrid grid;

    /** Without infection. */
    Cohorts(CohortGrid grid) {
        this.grid = grid;
        susceptible = new double[grid.cells];
        Arrays.fill(susceptible, 1);
        infected = new double[grid.cells][grid.cells];
    }

    /** The age in the middle of each cell. */
    public double[] ages() {
        return IntStream.range(0, grid.cells)
                .mapToDouble(i -> (i + 0.5) * grid.width)
                .toArray();
    }

    /** By age, for each unit of age. */
    public double[] susceptibleDensity() {
        return IntStream.range(0, grid.cells)
                .mapToDouble(i -> grid.alive[i] * susceptible[i] / grid.width)
                .toArray();
    }

    /** By present age, for each unit of age. */
    public double[] infectedDensity() {
        return IntStream.range(0, grid.cells)
                .mapToDouble(i -> Vectors.dot(grid.surviving[i], infected[i]) / grid.width)
                .toArray();
    }

    double totalSusceptible() {
        return Vectors.dot(grid.alive, susceptible);
    }

    double totalInfected() {
        return weigh(grid.surviving);
    }

    double weigh(double[][] weights) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += Vectors.dot(weights[i], infected[i]);
        }
        return sum;
    }

    /** The force of infection at each node. */
    double[] force() {
        double[] force = new double[grid.cells];
        double contacts = grid.rates.contactsPerHead(totalSusceptible() + totalInfected());
        for (int k = 0; k < grid.profiles.size(); k++) {
            double share = contacts * weigh(grid.transmitting.get(k));
            double[] profile = grid.profiles.get(k);
            for (int m = 0; m < force.length; m++) {
                force[m] += share * profile[m];
            }
        }
        return force;
    }

    /** One step in time, by the trapezoidal rule for the force. Takes the force now, and returns that after it. */
    double[] advance(double[] force) {
        return advance(force, new double[grid.cells]);
    }

    /** The same, with a share of each cohort infected from outside in the middle of the step. */
    double[] advance(double[] force, double[] seeded) {
        int last = grid.cells - 1;
        double[] recycled = infected[last];
        Arrays.fill(recycled, 0);
        System.arraycopy(infected, 0, infected, 1, last);
        System.arraycopy(susceptible, 0, susceptible, 1, last);
        infected[0] = recycled;
        susceptible[0] = 1;
        double[] before = susceptible.clone();
        double[] after = force;
        for (int round = 0; round < 3; round++) {
            for (int m = 0; m <= last; m++) {
                double hazard = grid.exposure(m) * Math.max(0, force[m] + after[m]) / 2 - Math.log1p(-seeded[m]);
                infected[m][m] = -before[m] * Math.expm1(-hazard);
                susceptible[m] = before[m] * Math.exp(-hazard);
            }
            after = force();
        }
        return after;
    }
}
