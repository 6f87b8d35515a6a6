package org.epifold.analysis.age.internal.cohorts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.epifold.analysis.Progress;
import org.epifold.analysis.age.internal.operator.AgeRates;
import org.epifold.numerics.Vectors;

/**
 * The life span cut into cells of one width, which is also the step in time, so that a cohort moves on by one cell in
 * each step. While it moves from cell m - 1 to cell m it meets the force of infection at node m, whose age is m widths.
 * The error is of second order in the width, and of first order where a rate jumps between nodes.
 *
 * <p>The kernel is kept as a sum of products, so that proportionate mixing costs one term.
 */
public final class CohortGrid {
    /** Survivors below this share of the newborn are lost in rounding, so their kernel is not evaluated. */
    private static final double NOBODY = 1e-14;

    final int cells;
    final double width;
    final AgeRates rates;

    /** The number in each cell if nobody were infected. */
    final double[] alive;

    /** For each cell and each node up to it, the number left of a whole cohort infected at that node. */
    final double[][] surviving;

    /** Orthonormal profiles over the nodes, of which every force of infection is a sum. */
    final List<double[]> profiles = new ArrayList<>();

    /** For each profile, what the {@link #surviving} transmit of it. */
    final List<double[][]> transmitting = new ArrayList<>();

    private double largest;

    /** Without the kernel, which {@link #withKernel} adds. */
    public CohortGrid(AgeRates rates, int cells) {
        this.rates = rates;
        this.cells = cells;
        width = rates.maximumAge() / cells;
        alive = new double[cells];
        surviving = new double[cells][];
        double died = 0;
        double[] removed = new double[cells];
        for (int i = 0; i < cells; i++) {
            died += width / 2 * rates.mortality((i + 0.25) * width);
            alive[i] = rates.births() * width * Math.exp(-died);
            died += width / 2 * rates.mortality((i + 0.75) * width);
            surviving[i] = new double[i + 1];
            for (int m = 0; m <= i; m++) {
                removed[m] += width / 2 * removal((i - m + 0.25) * width, m);
                surviving[i][m] = alive[i] * Math.exp(-removed[m]);
                removed[m] += width / 2 * removal((i - m + 0.75) * width, m);
            }
        }
    }

    /** A jump that falls on a node counts half on each side. */
    private double removal(double duration, int node) {
        return (rates.removal(duration, Math.max(0, node - 0.25) * width)
                        + rates.removal(duration, (node + 0.25) * width))
                / 2;
    }

    /**
     * Adds the kernel, and returns the grid.
     *
     * @param negligible a part of the kernel below this share of its largest is left out
     */
    public CohortGrid withKernel(double negligible, Progress progress) {
        double[] column = new double[cells];
        for (int i = 0; i < cells; i++) {
            progress.check();
            for (int m = 0; m <= i; m++) {
                if (surviving[i][m] > NOBODY * alive[0] || Double.isNaN(surviving[i][m])) {
                    double partner = (i + 0.5) * width;
                    double duration = partner - m * width;
                    double before = rates.transmission(0.25 * width, partner, duration);
                    for (int node = 0; node < cells; node++) {
                        double after = rates.transmission((node + 0.5) * width, partner, duration);
                        column[node] = surviving[i][m] * (node == 0 ? before : (before + after) / 2);
                        before = after;
                    }
                    expand(column, i, m, negligible);
                }
            }
        }
        return this;
    }

    /** The number of products in the kernel. */
    public int terms() {
        return profiles.size();
    }

    /** Gram-Schmidt: what the profiles so far do not explain becomes another. */
    private void expand(double[] column, int cell, int node, double negligible) {
        double size = Math.sqrt(Vectors.dot(column, column));
        largest = Math.max(largest, size);
        for (int pass = 0; pass < 2 && !(size <= negligible * largest); pass++) {
            for (int k = 0; k < profiles.size(); k++) {
                double[] profile = profiles.get(k);
                double share = Vectors.dot(column, profile);
                transmitting.get(k)[cell][node] += share;
                for (int j = 0; j < cells; j++) {
                    column[j] -= share * profile[j];
                }
            }
            size = Math.sqrt(Vectors.dot(column, column));
        }
        if (!(size <= negligible * largest) && profiles.size() < cells) {
            double norm = size;
            double[][] shares = new double[cells][];
            Arrays.setAll(shares, i -> new double[i + 1]);
            shares[cell][node] = norm;
            profiles.add(Arrays.stream(column).map(entry -> entry / norm).toArray());
            transmitting.add(shares);
        }
    }

    /** The age of a node, for a force of infection: those born in a step are exposed for half of it. */
    public double exposedAge(int node) {
        return (node == 0 ? 0.25 : node) * width;
    }

    /** The time for which a cohort is exposed at a node. */
    double exposure(int node) {
        return node == 0 ? width / 2 : width;
    }

    /** The cohorts in a steady state with this force of infection by age. */
    public Cohorts steady(DoubleUnaryOperator force) {
        Cohorts cohorts = new Cohorts(this);
        double susceptible = 1;
        double[] infected = new double[cells];
        for (int m = 0; m < cells; m++) {
            double age = exposedAge(m);
            double side = exposure(m) / 4;
            double hazard = 2 * side * (force.applyAsDouble(age - side) + force.applyAsDouble(age + side));
            infected[m] = -susceptible * Math.expm1(-Math.max(0, hazard));
            susceptible -= infected[m];
            cohorts.susceptible[m] = susceptible;
            cohorts.infected[m] = infected.clone();
        }
        return cohorts;
    }
}
