package org.epifold.analysis.dynamics.internal.survey;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.epifold.analysis.AnalysisException;
import org.epifold.analysis.Numerals;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.Spelling;
import org.epifold.analysis.State;
import org.epifold.analysis.dynamics.command.States;
import org.epifold.analysis.threshold.steady.AutonomousSystem;
import org.epifold.model.Definition;
import org.epifold.numerics.Vectors;

/**
 * What was observed of an equilibrium. The arrays are not to be changed.
 *
 * @param values for each compartment, NaN where it was not observed
 * @param populations the sets of compartments between which individuals move, without those that only accumulate
 * @param shares for each population, whether its values are fractions of a total that has yet to be found
 * @param lets observed values of lets, in the model's own units
 */
record Survey(double[] values, List<int[]> populations, boolean[] shares, Map<Definition, Double> lets) {
    /** Fractions that were rounded may miss a sum of 1 by this much. */
    private static final double ROUNDING = 0.02;

    /** A share of a flow or of a population that is only rounding error. */
    private static final double NEGLIGIBLE = 1e-12;

    /** The stand-in for a compartment that was not observed: small, but not so that a rate has no value. */
    private static final double UNSEEN = 1e-3;

    static Survey read(Scenario scenario, Map<String, Double> observed, AutonomousSystem work) {
        double[] values = new double[work.system().size()];
        Arrays.fill(values, Double.NaN);
        Map<String, Definition> known = new HashMap<>();
        scenario.model().getDefinitions().forEach(let -> known.put(let.getName(), let));
        Map<Definition, Double> lets = new LinkedHashMap<>();
        observed.forEach((name, value) -> {
            Definition let = known.get(States.plain(name));
            if (let != null) {
                lets.put(let, value);
                return;
            }
            int i = States.compartment(scenario, name, InferenceAnalysis.OBSERVE);
            if (value < 0 || work.network().accumulates(i)) {
                throw AnalysisException.usage("--observe gives " + name
                        + (value < 0 ? " a negative value." : ", which only accumulates and has no equilibrium."));
            }
            values[i] = value;
        });
        if (lets.isEmpty() && Arrays.stream(values).allMatch(Double::isNaN)) {
            throw AnalysisException.usage("--observe needs at least one NAME=VALUE.");
        }
        List<int[]> populations = work.network().populations().stream()
                .map(all -> Arrays.stream(all)
                        .filter(i -> !work.network().accumulates(i))
                        .toArray())
                .filter(members -> members.length > 0)
                .toList();
        boolean[] shares = new boolean[populations.size()];
        if (Arrays.stream(values).noneMatch(value -> value > 1)) {
            double[] unit = filled(values, populations);
            double[] net =
                    scenario.rates(new State(work.system().names(), unit), 0).toArray();
            double flows = Vectors.maxAbs(work.flowRates(unit));
            for (int p = 0; p < shares.length; p++) {
                boolean balanced = Math.abs(Vectors.sum(net, populations.get(p))) <= NEGLIGIBLE * flows;
                shares[p] = areShares(values, populations.get(p), balanced, work);
            }
        }
        for (int i = 0; i < values.length; i++) {
            if (values[i] > 1 + ROUNDING && work.typical()[i] < 1 + ROUNDING) {
                throw AnalysisException.usage("--observe gives "
                        + work.system().names().get(i) + " = " + Numerals.format(values[i])
                        + ", more than the model's whole population. Give fractions, not counts or percent.");
            }
        }
        return new Survey(values, populations, shares, lets);
    }

    /** A state like the survey in which every population has the total 1. */
    private static double[] filled(double[] values, List<int[]> populations) {
        double[] state = new double[values.length];
        for (int[] members : populations) {
            Arrays.stream(members).forEach(i -> state[i] = values[i] > 0 ? values[i] : UNSEEN);
            double total = Vectors.sum(state, members);
            Arrays.stream(members).forEach(i -> state[i] /= total);
        }
        return state;
    }

    /**
     * Values up to 1 are fractions of a total that is not 1 if the model counts individuals, or if it is written in
     * fractions and deaths from the disease shrink its population.
     */
    private static boolean areShares(double[] values, int[] members, boolean balancedAtOne, AutonomousSystem work) {
        int[] seen =
                Arrays.stream(members).filter(i -> !Double.isNaN(values[i])).toArray();
        double sum = Vectors.sum(values, seen);
        double size = work.typical()[members[0]];
        if (seen.length == 0 || size < 1 - ROUNDING) {
            return false;
        }
        boolean unit = size < 1 + ROUNDING;
        boolean off = sum > 1 + ROUNDING || (seen.length == members.length && sum < 1 - ROUNDING);
        if (off && (balancedAtOne || !unit) && members.length > 1) {
            throw AnalysisException.usage("The fractions of "
                    + Spelling.list(Arrays.stream(seen)
                            .mapToObj(work.system().names()::get)
                            .toList()) + " add up to "
                    + Numerals.format(sum) + ", not to 1.");
        }
        return !off && members.length > 1 && !(unit && balancedAtOne);
    }

    boolean isObserved(int compartment) {
        return !Double.isNaN(values[compartment]);
    }

    /**
     * Another survey of so many individuals from each population, drawn with the fractions of this one.
     *
     * @param state the equilibrium that explains this one
     */
    Survey resample(double[] state, int size, RandomGenerator random) {
        double[] drawn = values.clone();
        for (int p = 0; p < shares.length; p++) {
            int[] members = populations.get(p);
            double whole = Vectors.sum(state, members);
            int left = size;
            double rest = whole;
            for (int i : members) {
                if (isObserved(i) && members.length > 1 && state[i] > 0) {
                    double chance = state[i] / Math.max(rest, state[i]);
                    int count = chance > 1 - NEGLIGIBLE || left == 0
                            ? left
                            : new BinomialDistribution(random, left, chance).sample();
                    drawn[i] = values[i] * (whole * count / size) / state[i];
                    left -= count;
                    rest -= state[i];
                }
            }
        }
        return new Survey(drawn, populations, shares, lets);
    }
}
