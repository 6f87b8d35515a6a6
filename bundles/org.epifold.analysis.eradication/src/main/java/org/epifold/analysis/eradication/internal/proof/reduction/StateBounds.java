package org.epifold.analysis.eradication.internal.proof.reduction;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.Predicate;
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

    /** A bound that only a nonlinear law gives is looked for among the powers of 2 up to this one, and its inverse. */
    private static final int OCTAVES = 128;

    private final List<Population> populations;
    private final Interval control;
    private final Work work;
    private final Interval[] compartments;

    /** For each population the weights w and the value b of a relation Σ w_i x_i = b, with no weight negative. */
    private final Map<Population, Relation> relations = new HashMap<>();

    private record Relation(Map<Integer, Interval> weights, Interval value) {}

    StateBounds(List<Population> populations, int size, Interval control, Work work) {
        this.work = work;
        this.populations = populations;
        this.control = control;
        compartments = new Interval[size];
        Arrays.fill(compartments, Interval.NOT_NEGATIVE);
        for (int round = 0; round < 2 * ROUNDS && !populations.stream().allMatch(this::isBounded); round++) {
            if (round == ROUNDS || round == ROUNDS + 2) {
                populations.forEach(this::limitGrowth);
            }
            Reading<Interval> known = reading();
            populations.forEach(population -> tighten(population, known));
        }
    }

    private boolean isBounded(Population population) {
        return Arrays.stream(population.members).allMatch(i -> Double.isFinite(compartments[i].upper()));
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
        IntFunction<Interval> gains = gains(population, known);
        for (int i : population.members) {
            if (Double.isInfinite(compartments[i].upper())) {
                limit(i, gains.apply(i), known.of(population.outflow(i)));
            }
        }
    }

    private IntFunction<Interval> gains(Population population, Reading<Interval> known) {
        work.spend(population.members.length);
        Map<Integer, Interval> gains = new HashMap<>();
        population.transfers.forEach((from, row) -> row.forEach(
                (to, rate) -> gains.merge(to, NUMBERS.multiply(known.of(rate), compartments[from]), NUMBERS::add)));
        return i -> NUMBERS.add(known.of(population.source(i)), gains.getOrDefault(i, Interval.ZERO));
    }

    /** Under logistic growth a compartment, or the whole population, loses more than it gains once it is large. */
    private void limitGrowth(Population population) {
        for (int i : population.members) {
            if (Double.isInfinite(compartments[i].upper())
                    && (population.source(i).varies() || population.exit(i).varies())) {
                compartments[i] = below(large -> {
                    compartments[i] = large;
                    Reading<Interval> known = reading();
                    return NUMBERS.multiply(known.of(population.outflow(i)), large)
                                    .lower()
                            > gains(population, known).apply(i).upper();
                });
            }
        }
        if (!isBounded(population)) {
            Map<Integer, Interval> ones = new HashMap<>();
            Arrays.stream(population.members).forEach(i -> ones.put(i, Interval.of(1)));
            Interval total = below(large -> {
                relations.put(population, new Relation(ones, large));
                Reading<Interval> known = reading();
                double births = known.of(population.births).upper();
                return Arrays.stream(population.members)
                        .allMatch(i -> NUMBERS.multiply(known.of(population.exit(i)), large)
                                        .lower()
                                > births);
            });
            relations.put(population, new Relation(ones, total));
            ones.forEach((i, one) -> limit(i, total, one));
        }
    }

    /** From 0 to a power of 2 from which on all amounts are shown to be impossible, or else to infinity. */
    private static Interval below(Predicate<Interval> impossible) {
        double bound = Double.POSITIVE_INFINITY;
        for (int octave = OCTAVES, step = OCTAVES; step > 0; step /= 2) {
            double trial = Math.scalb(1.0, octave);
            boolean shown = impossible.test(Interval.of(trial, Double.POSITIVE_INFINITY));
            if (!shown && octave == OCTAVES) {
                break;
            }
            bound = shown ? trial : bound;
            octave += shown ? -step : step;
        }
        return Interval.of(0, bound);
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
        work.spend(compartments.length);
        Map<Integer, Interval> coefficients = new HashMap<>();
        form.terms()
                .forEach(
                        (monomial, number) -> coefficients.put(monomial.powers().firstKey().index, number.bounds()));
        Interval sum = Interval.ZERO;
        for (Population population : populations) {
            Relation relation = relations.get(population);
            Interval apart = Interval.ZERO;
            Interval ratios = null;
            boolean weighed = true;
            for (int i : population.members) {
                Interval coefficient = coefficients.getOrDefault(i, Interval.ZERO);
                Interval weight =
                        relation == null ? Interval.ZERO : relation.weights().getOrDefault(i, Interval.ZERO);
                Interval ratio = NUMBERS.divide(coefficient, weight);
                // The relation says nothing of a compartment whose weight can be 0, even if its value is 0.
                weighed &= weight.lower() > 0 || coefficient.isZero();
                apart = NUMBERS.add(apart, NUMBERS.multiply(coefficient, compartments[i]));
                ratios = ratios == null ? ratio : ratios.hull(ratio);
            }
            Interval together =
                    relation == null || ratios == null || !weighed ? apart : NUMBERS.multiply(ratios, relation.value());
            sum = NUMBERS.add(sum, Objects.requireNonNullElse(apart.meet(together), apart));
        }
        return sum;
    }
}
