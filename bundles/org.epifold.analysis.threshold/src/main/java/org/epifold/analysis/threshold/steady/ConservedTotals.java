package org.epifold.analysis.threshold.steady;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.numerics.Vectors;
import org.epifold.numerics.linear.IntList;
import org.epifold.numerics.linear.LinearForm;

/**
 * The weighted sums of compartments that never change. Besides closed populations these include one whose births are
 * written to balance its deaths, so they are found from the right side at generic states, not from the arrows.
 */
final class ConservedTotals {
    /** A net rate below this share of the flows behind it is rounding error, in a sum of up to 100 compartments. */
    private static final double ROUNDING = 1e-14;
    /** A column that keeps less than this share of its length may be a combination of the others. */
    private static final double DEPENDENT = 1e-11;
    /** A weight this close to a whole number is that number, less the error of the elimination. */
    private static final double WHOLE = 1e-9;

    /** Totals with other weights than 1, or of only some populations, are sought among at most so many compartments. */
    private static final int SMALL = 60;

    private final AutonomousSystem work;
    private final int[] support;
    private final List<double[]> net = new ArrayList<>();
    private final List<double[]> gross = new ArrayList<>();
    private final int[] hidden;
    private final boolean[] open;
    private final List<LinearForm> found = new ArrayList<>();

    private ConservedTotals(AutonomousSystem work, int[] support) {
        this.work = work;
        this.support = support;
        hidden = work.hiddenFlows(support);
        open = new boolean[work.system().size()];
        for (int i : support) {
            open[i] = true;
        }
    }

    /** Independent totals that are conserved while only these compartments are occupied, at the present values. */
    static List<LinearForm> of(AutonomousSystem work, int[] support) {
        ConservedTotals search = new ConservedTotals(work, support);
        search.sample(work.probes() + 1);
        if (!search.net.isEmpty()) {
            search.tryPlainSums(work.network().connected(work.activeFlows(support)));
            search.tryPlainSums(work.network().populations());
            int[] rest = IntList.where(search.open);
            if (rest.length > 1 && rest.length <= SMALL) {
                search.sample(rest.length + 4);
                search.tryWeightedSums(rest);
            } else {
                search.tryPlainSums(List.<int[]>of(rest));
            }
        }
        return search.found;
    }

    /** A flow that no generic state shows is given a rate of its own in each sample, so that no total leaves it out. */
    private void sample(int count) {
        CompiledSystem system = work.system();
        for (int number = net.size(); number < count + 8 && net.size() < count; number++) {
            double[] rate = work.flowRates(work.genericState(support, number));
            double typical = Vectors.maxAbs(rate);
            SplittableRandom random = new SplittableRandom(number);
            for (int f : hidden) {
                rate[f] = (typical > 0 ? typical : 1) * random.nextDouble();
            }
            double[] change = new double[open.length];
            double[] through = new double[open.length];
            for (int f = 0; f < rate.length; f++) {
                if (system.from(f) >= 0) {
                    change[system.from(f)] -= rate[f];
                    through[system.from(f)] += Math.abs(rate[f]);
                }
                if (system.to(f) >= 0) {
                    change[system.to(f)] += rate[f];
                    through[system.to(f)] += Math.abs(rate[f]);
                }
            }
            if (Double.isFinite(Vectors.sum(through, support))) {
                net.add(change);
                gross.add(through);
            }
        }
    }

    private void tryPlainSums(List<int[]> candidates) {
        for (int[] candidate : candidates) {
            IntList members = new IntList();
            int pivot = -1;
            for (int i : candidate) {
                if (open[i]) {
                    members.add(i);
                    pivot = pivot < 0
                                    || (work.system().isInfected(pivot)
                                            && !work.system().isInfected(i))
                            ? i
                            : pivot;
                }
            }
            double[] ones = new double[members.size()];
            Arrays.fill(ones, 1);
            if (pivot >= 0 && accept(new LinearForm(pivot, members.toArray(), ones))) {
                for (int i : candidate) {
                    open[i] = false;
                }
            }
        }
    }

    /** Gram-Schmidt on the compartments' sampled net rates: one that depends on earlier ones gives a total. */
    private void tryWeightedSums(int[] rest) {
        int samples = net.size();
        double[] weight = new double[samples];
        for (int s = 0; s < samples; s++) {
            weight[s] = 1 / Math.max(Double.MIN_NORMAL, Vectors.sum(gross.get(s), rest));
        }
        List<double[]> basis = new ArrayList<>();
        // The infected come first, so that a total's pivot is uninfected where it can be.
        for (int pass = 0; pass < 2; pass++) {
            for (int k = 0; k < rest.length; k++) {
                if (work.system().isInfected(rest[k]) != (pass == 0)) {
                    continue;
                }
                double[] column = new double[samples + rest.length];
                for (int s = 0; s < samples; s++) {
                    column[s] = net.get(s)[rest[k]] * weight[s];
                }
                column[samples + k] = 1;
                double before = norm(column, samples);
                orthogonalise(column, basis, samples);
                double after = norm(column, samples);
                if (after > DEPENDENT * before
                        || !accept(form(rest, k, Arrays.copyOfRange(column, samples, column.length)))) {
                    for (int j = 0; j < column.length && after > 0; j++) {
                        column[j] /= after;
                    }
                    basis.add(column);
                }
            }
        }
    }

    private static void orthogonalise(double[] column, List<double[]> basis, int samples) {
        for (int repeat = 0; repeat < 2; repeat++) {
            for (double[] unit : basis) {
                double product = 0;
                for (int s = 0; s < samples; s++) {
                    product += unit[s] * column[s];
                }
                for (int j = 0; j < column.length; j++) {
                    column[j] -= product * unit[j];
                }
            }
        }
    }

    private static double norm(double[] column, int samples) {
        double sum = 0;
        for (int s = 0; s < samples; s++) {
            sum += column[s] * column[s];
        }
        return Math.sqrt(sum);
    }

    private static LinearForm form(int[] rest, int pivot, double[] weights) {
        boolean[] used = new boolean[rest.length];
        for (int k = 0; k < rest.length; k++) {
            weights[k] = Math.abs(weights[k] - Math.rint(weights[k])) < WHOLE ? Math.rint(weights[k]) : weights[k];
            used[k] = weights[k] != 0;
        }
        int[] places = IntList.where(used);
        int[] members = Arrays.stream(places).map(k -> rest[k]).toArray();
        return new LinearForm(rest[pivot], members, Vectors.gather(weights, places));
    }

    private boolean accept(LinearForm total) {
        for (int s = 0; s < net.size(); s++) {
            double size = 0;
            for (int k = 0; k < total.members().length; k++) {
                size += Math.abs(total.weights()[k]) * gross.get(s)[total.members()[k]];
            }
            if (Math.abs(total.apply(net.get(s))) > ROUNDING * (1 + total.members().length / 100.0) * size) {
                return false;
            }
        }
        return found.add(total);
    }
}
