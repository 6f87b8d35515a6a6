package org.epifold.analysis.threshold.steady;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.epifold.analysis.Scenario;
import org.epifold.analysis.system.CompiledSystem;
import org.epifold.analysis.threshold.steady.Total.Kind;
import org.epifold.analysis.threshold.steady.TotalCandidates.Guess;
import org.epifold.numerics.Vectors;
import org.epifold.numerics.tape.Evaluator;

/**
 * Finds the totals that a model keeps as compartments. N is the sum of some parts if, wherever it equals that sum, it
 * changes as fast; it bounds them if it changes no slower. As for {@link ConservedTotals}, the rates are compared at
 * generic states. All candidates are tried at once, since the total of one patch may be written in those of others.
 */
public final class Totals {
    private static final int STATES = 12;
    private static final double ROUNDING = 1e-13;

    /** By this share a total may miss its parts at the start, as it does when the first cases were added later. */
    private static final double SLACK = 0.05;
    /** A total that starts within this share of its parts starts at their sum. */
    private static final double MATCHING = 1e-12;
    /** Every third trial state is smaller by this factor, for rates that act only on few. */
    private static final double FEW = 1e-3;

    private final CompiledSystem system;
    private final double[] inputs;
    private final double[] start;
    private final Map<Integer, Total> found = new LinkedHashMap<>();

    private Totals(Scenario scenario) {
        system = CompiledSystem.of(scenario);
        inputs = system.inputs();
        start = scenario.start().toArray();
    }

    /** The totals at a scenario's values. */
    public static List<Total> of(Scenario scenario) {
        Map<Integer, List<Guess>> guesses = TotalCandidates.of(CompiledSystem.of(scenario));
        return guesses.isEmpty() ? List.of() : new Totals(scenario).find(guesses);
    }

    /** A scenario's system, in which those of its totals that are exact sums are read as such. */
    public static CompiledSystem system(Scenario scenario, List<Total> totals) {
        return CompiledSystem.of(scenario)
                .withSums(totals.stream()
                        .filter(total -> total.kind() == Kind.SUM)
                        .map(Total::excess)
                        .toList());
    }

    private List<Total> find(Map<Integer, List<Guess>> guesses) {
        // A grand total may be written in subtotals, which must be known first.
        for (int known = -1; known < found.size(); ) {
            known = found.size();
            search(guesses, Kind.PARALLEL);
        }
        // What holds at other values too holds along any control.
        List<Total> identical = holding(List.copyOf(found.values()), system.shakenInputs());
        identical.stream()
                .filter(total -> Math.abs(mismatch(total)) <= MATCHING && !picksState(total))
                .forEach(total ->
                        found.put(total.compartment(), new Total(total.compartment(), total.parts(), Kind.SUM)));
        search(guesses, Kind.BOUND);
        return List.copyOf(found.values());
    }

    private void search(Map<Integer, List<Guess>> guesses, Kind kind) {
        boolean[] read = system.flowRates().tape().used();
        List<List<Total>> rounds = new ArrayList<>();
        guesses.forEach((compartment, list) -> {
            // A sign slip in R' = gamma * I also makes R change as S + I does, but R starts elsewhere and feeds no
            // rate.
            List<Total> trials = list.stream()
                    .filter(guess -> kind != Kind.BOUND || guess.bounded())
                    .map(guess -> new Total(compartment, guess.parts(), kind))
                    .filter(total -> mismatch(total) >= -SLACK && (read[compartment] || mismatch(total) <= SLACK))
                    .sorted(Comparator.comparingDouble(total -> Math.rint(1e9 * Math.abs(mismatch(total)))))
                    .toList();
            for (int k = 0; k < trials.size(); k++) {
                if (k == rounds.size()) {
                    rounds.add(new ArrayList<>());
                }
                rounds.get(k).add(trials.get(k));
            }
        });
        for (List<Total> round : rounds) {
            round.removeIf(total -> found.containsKey(total.compartment()));
            holding(round, inputs).forEach(total -> found.put(total.compartment(), total));
        }
    }

    /** Whether the disease-free state is named by the total alone, which must then stay an unknown. */
    private boolean picksState(Total total) {
        IntPredicate declared = i -> system.compartments().get(i).getDiseaseFree() != null;
        return declared.test(total.compartment())
                && Arrays.stream(total.parts()).noneMatch(declared);
    }

    /** By what share a total exceeds its parts at the start. */
    private double mismatch(Total total) {
        double sum = Vectors.sum(start, total.parts());
        double own = start[total.compartment()];
        return own == sum ? 0 : (own - sum) / Math.max(own, sum);
    }

    /** Those of some totals that change as they should at every state that is tried. */
    private List<Total> holding(List<Total> trials, double[] values) {
        List<Total> left = new ArrayList<>(trials);
        Evaluator flows = new Evaluator(system.flowRates().tape(), values);
        for (int number = 0; number < STATES && !left.isEmpty(); number++) {
            flows.setVariables(state(number, trials));
            flows.setTime(0.37 * number * number * number);
            double[] rate = flows.evaluate().outputs();
            double[] net = new double[start.length];
            double[] gross = new double[start.length];
            for (int f = 0; f < rate.length; f++) {
                for (int sign = -1; sign <= 1; sign += 2) {
                    int end = sign < 0 ? system.from(f) : system.to(f);
                    if (end >= 0) {
                        net[end] += sign * rate[f];
                        gross[end] += Math.abs(rate[f]);
                    }
                }
            }
            left.removeIf(total -> {
                double gap = net[total.compartment()] - Vectors.sum(net, total.parts());
                double error = ROUNDING * (gross[total.compartment()] + Vectors.sum(gross, total.parts()));
                return !(gap >= -error && (gap <= error || total.kind() == Kind.BOUND));
            });
        }
        return left;
    }

    /** A state in which each total equals its parts. Later ones are ever more uneven, and every third is small. */
    private double[] state(int number, List<Total> trials) {
        SplittableRandom random = new SplittableRandom(number);
        double[] state = new double[start.length];
        Arrays.setAll(state, i -> Math.pow(10, -(1 + number / 2.0) * random.nextDouble()));
        double scale = number % 3 == 2 ? FEW : 1;
        FlowNetwork.of(system)
                .populations()
                .forEach(members -> resize(state, members, scale * Vectors.sum(start, members)));
        trials.stream()
                .filter(total -> total.kind() == Kind.BOUND)
                .forEach(total -> resize(state, total.parts(), scale * start[total.compartment()]));
        Stream.concat(found.values().stream(), trials.stream())
                .forEach(total -> state[total.compartment()] = Vectors.sum(state, total.parts()));
        return state;
    }

    private static void resize(double[] state, int[] members, double size) {
        double factor = size > 0 ? size / Vectors.sum(state, members) : 1;
        Arrays.stream(members).forEach(i -> state[i] *= factor);
    }
}
