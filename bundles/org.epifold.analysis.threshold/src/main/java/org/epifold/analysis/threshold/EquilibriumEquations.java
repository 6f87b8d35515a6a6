package org.epifold.analysis.threshold;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.epifold.analysis.Progress;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.State;
import org.epifold.analysis.threshold.steady.AutonomousSystem;
import org.epifold.model.Parameter;
import org.epifold.numerics.Vectors;
import org.epifold.numerics.linear.LinearForm;

/**
 * The equations of a model's equilibria, in the form that continuation needs, for one thread. A point z holds the
 * occupied compartments, less one for each conserved total, and then the parameters that are varied. In these
 * coordinates the Jacobian has no zero eigenvalue that a total would force on it. It is dense, which suits up to some
 * hundred compartments.
 */
public final class EquilibriumEquations {
    /** The least scale of an unknown is the lower of these shares, of its population and of its first value. */
    private static final double OF_POPULATION = 1e-14;

    private static final double OF_FIRST_VALUE = 1e-9;

    private final AutonomousSystem work;
    private final List<LinearForm> totals;
    private final int[] free;
    private final int[] inputs;
    private final double[] seed;
    private final double[] first;

    /**
     * For the equilibria that have the same compartments empty as a known one.
     *
     * @param equilibrium one at the scenario's values
     */
    public EquilibriumEquations(Scenario scenario, State equilibrium, Progress progress, Parameter... varied) {
        work = new AutonomousSystem(scenario, progress, varied);
        inputs = Arrays.stream(varied).mapToInt(work.system()::input).toArray();
        seed = equilibrium.toArray();
        Arrays.setAll(seed, i -> Double.isNaN(seed[i]) ? 0 : seed[i]);
        work.measure(seed);
        int[] support =
                Arrays.stream(work.network().dynamic()).filter(i -> seed[i] > 0).toArray();
        totals = work.conservedTotals(support);
        Set<Integer> pivots = totals.stream().map(LinearForm::pivot).collect(Collectors.toSet());
        free = Arrays.stream(support).filter(i -> !pivots.contains(i)).toArray();
        first = DoubleStream.concat(
                        Arrays.stream(Vectors.gather(seed, free)),
                        Arrays.stream(varied).mapToDouble(scenario::value))
                .toArray();
    }

    /** The number of equations, which is that of the unknowns before the parameters. */
    public int size() {
        return free.length;
    }

    /** The point of the known equilibrium. */
    public double[] first() {
        return first.clone();
    }

    /**
     * Writes the rate of each unknown compartment, and a row of its derivatives by all entries of z.
     *
     * @return false where a compartment is negative or a rate has no value
     */
    public boolean linearise(double[] z, double[] rates, double[][] jacobian) {
        double[] state = state(z);
        work.rates().at(0, state).linearise();
        boolean defined = Arrays.stream(state).allMatch(amount -> amount >= 0);
        for (int k = 0; k < size() && defined; k++) {
            double[] unit = new double[state.length];
            unit[free[k]] = 1;
            rates[k] = work.rates().output(free[k]);
            jacobian[k] = pull(work.rates().gradient(unit));
            defined = Vectors.isFinite(jacobian[k]) && Double.isFinite(rates[k]);
        }
        return defined;
    }

    /** The gradient by z of left · J right at the last point, with both vectors held fixed. */
    public double[] gradientAlong(double[] left, double[] right) {
        return pull(work.rates().gradientAlong(padded(left), spread(right)));
    }

    /** The smooth piece of the rates at the last point; see {@link VectorField#piece}. */
    public long piece() {
        return work.rates().piece();
    }

    /** The size, above 0, against which a change of an unknown compartment is measured at z. */
    public double scale(double[] z, int unknown) {
        int i = free[unknown];
        return Math.abs(z[unknown]) + Math.min(OF_POPULATION * work.typical()[i], OF_FIRST_VALUE * seed[i]);
    }

    /** The total of the infected compartments at z. */
    public double infected(double[] z) {
        return Vectors.sum(state(z), work.system().infected());
    }

    /** All compartments at z. The conserved totals are those of the start values at its parameters. */
    public double[] state(double[] z) {
        for (int k = 0; k < inputs.length; k++) {
            work.set(inputs[k], z[size() + k]);
        }
        double[] start = totals.isEmpty() ? seed : work.startValues();
        double[] whole = spread(z);
        totals.forEach(total -> whole[total.pivot()] += total.apply(start) / weight(total));
        return whole;
    }

    /** The change of all compartments that goes with a change of the unknowns. */
    private double[] spread(double[] change) {
        double[] whole = padded(change);
        totals.forEach(total -> whole[total.pivot()] = -total.apply(whole) / weight(total));
        return whole;
    }

    private double[] padded(double[] part) {
        return Vectors.scatter(part, free, new double[seed.length]);
    }

    /** A gradient over all inputs as one over z. */
    private double[] pull(double[] gradient) {
        double[] all = gradient.clone();
        for (LinearForm total : totals) {
            double share = gradient[total.pivot()] / weight(total);
            for (int k = 0; k < total.members().length; k++) {
                all[total.members()[k]] -= share * total.weights()[k];
            }
            for (int input : inputs) {
                all[input] += share * total.apply(work.startSlopes(input));
            }
        }
        double[] pulled = Arrays.copyOf(Vectors.gather(all, free), first.length);
        System.arraycopy(Vectors.gather(all, inputs), 0, pulled, size(), inputs.length);
        return pulled;
    }

    private static double weight(LinearForm total) {
        int k = 0;
        while (total.members()[k] != total.pivot()) {
            k++;
        }
        return total.weights()[k];
    }
}
