package org.epifold.analysis.eradication.internal.proof.reduction;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.epifold.numerics.tape.Arithmetic;
import org.epifold.numerics.tape.Interval;

/**
 * Bounds that every equilibrium keeps, for all values of the control in a range. At an equilibrium as many leave a
 * population as enter it, Σ exit_i x_i = births, and each compartment loses what it gains. A bound may be infinite.
 */
final class StateBounds {
    private static final Arithmetic<Interval> NUMBERS = Interval.arithmetic();

    /** Each round lets a bound pass to one more population, as from the hosts to what they shed. */
    private static final int ROUNDS = 4;

    private final List<Population> populations;
    private final Interval control;
    private final Interval[] compartments;

    /** For each population the weights w and the value b of a relation Σ w_i x_i = b, with no weight negative. */
    private final Map<Population, Relation> relations = new HashMap<>();

    private record Relation(Map<Integer, Interval> weights, Interval value) {}

    StateBounds(List<Population> populations, int size, Interval control) {
        this.populations = populations;
        this.control = control;
        compartments = new Interval[size];
        Arrays.fill(compartments, Interval.NOT_NEGATIVE);
        for (int round = 0; round < ROUNDS; round++) {
            Reading<Interval> known = reading();
            populations.forEach(population -> tighten(population, known));
            if (populations.stream()
                    .flatMapToInt(population -> Arrays.stream(population.members))
                    .allMatch(i -> Double.isFinite(compartments[i].upper()))) {
                break;
            }
        }
    }

    Reading<Interval> reading() {
        return new Reading<>(
                        NUMBERS,
                        Coefficient::bounds,
                        leaf -> leaf.kind == Atom.Kind.CONTROL ? control : compartments[leaf.index])
                .withLinearForms(this::linear);
    }

    private void tighten(Population population, Reading<Interval> known) {
        Formula total = population.total;
        Map<Integer, Interval> weights = new HashMap<>();
        for (int i : population.members) {
            weights.put(i, total != null ? Interval.of(1) : known.of(population.exit(i)));
        }
        Interval value = known.of(total != null ? total : population.births);
        if (weights.values().stream().allMatch(weight -> weight.lower() >= 0)) {
            relations.put(population, new Relation(weights, value));
            weights.forEach((i, weight) -> limit(i, value, weight));
        }
        Map<Integer, Interval> gains = new HashMap<>();
        population.transfers.forEach((from, row) -> row.forEach(
                (to, rate) -> gains.merge(to, NUMBERS.multiply(known.of(rate), compartments[from]), NUMBERS::add)));
        for (int i : population.members) {
            if (Double.isInfinite(compartments[i].upper())) {
                limit(
                        i,
                        NUMBERS.add(known.of(population.source(i)), gains.getOrDefault(i, Interval.ZERO)),
                        known.of(population.outflow(i)));
            }
        }
    }

    /** Takes rate · x ≤ most. */
    private void limit(int compartment, Interval most, Interval rate) {
        if (rate.lower() > 0) {
            double upper = Math.max(0, NUMBERS.divide(most, rate).upper());
            compartments[compartment] = Interval.of(0, Math.min(upper, compartments[compartment].upper()));
        }
    }

    /** Σ c_i x_i = Σ (c_i / w_i) w_i x_i lies between the least and the greatest c_i / w_i times b. */
    private Interval linear(Formula form) {
        Map<Integer, Interval> coefficients = new HashMap<>();
        form.terms()
                .forEach(
                        (monomial, number) -> coefficients.put(monomial.powers().firstKey().index, number.bounds()));
        Interval sum = Interval.ZERO;
        for (Population population : populations) {
            Relation relation = relations.get(population);
            Interval apart = Interval.ZERO;
            Interval ratios = null;
            for (int i : population.members) {
                Interval coefficient = coefficients.getOrDefault(i, Interval.ZERO);
                Interval weight =
                        relation == null ? Interval.ZERO : relation.weights().getOrDefault(i, Interval.ZERO);
                Interval ratio =
                        weight.lower() > 0 || coefficient.isZero() ? NUMBERS.divide(coefficient, weight) : Interval.ALL;
                apart = NUMBERS.add(apart, NUMBERS.multiply(coefficient, compartments[i]));
                ratios = ratios == null ? ratio : ratios.hull(ratio);
            }
            Interval together = relation == null || ratios == null ? apart : NUMBERS.multiply(ratios, relation.value());
            sum = NUMBERS.add(sum, Objects.requireNonNullElse(apart.meet(together), apart));
        }
        return sum;
    }
}
