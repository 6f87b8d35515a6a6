package org.epifold.analysis.age.internal.operator;

import java.util.Arrays;
import java.util.NavigableSet;
import java.util.stream.DoubleStream;
import org.epifold.numerics.Vectors;

/**
 * A quadrature over the rest of the life of someone infected at one age, weighted by the chance of being still there.
 *
 * @param ages the later ages
 */
record InfectedLife(double ageAtInfection, double[] ages, double[] weights) {
    /** The survival falls by about so many powers of e within one panel at most. */
    private static final double PANEL_HAZARD = 8;

    /** After so many powers of e, nobody is left. */
    private static final double GONE = 46;
    /** A break within this share of the life span is the one that was just passed. */
    private static final double SAME_AGE = 1e-12;

    static InfectedLife of(AgeRates rates, double ageAtInfection, NavigableSet<Double> breaks, GaussRule rule) {
        DoubleStream.Builder ages = DoubleStream.builder();
        DoubleStream.Builder weights = DoubleStream.builder();
        double span = rates.maximumAge();
        double[] hazard = new double[rule.nodes.length];
        double spent = 0;
        for (double from = ageAtInfection; from < span && spent < GONE; ) {
            Double next = breaks.higher(from + SAME_AGE * span);
            double to = Math.min(next == null ? span : Math.min(next, span), from + span / 2);
            double total = Double.POSITIVE_INFINITY;
            for (int attempt = 0; total > PANEL_HAZARD && attempt < 60; attempt++) {
                to = attempt == 0 ? to : from + (to - from) * Math.max(0.01, 0.8 * PANEL_HAZARD / total);
                for (int j = 0; j < hazard.length; j++) {
                    double age = from + (to - from) * rule.nodes[j];
                    hazard[j] =
                            (to - from) * (rates.mortality(age) + rates.removal(age - ageAtInfection, ageAtInfection));
                }
                total = Vectors.dot(hazard, rule.weights);
            }
            for (int j = 0; j < hazard.length; j++) {
                ages.add(from + (to - from) * rule.nodes[j]);
                weights.add((to - from) * rule.weights[j] * Math.exp(-spent - Vectors.dot(hazard, rule.integral[j])));
            }
            spent = to > from ? spent + total : GONE;
            from = to;
        }
        return new InfectedLife(
                ageAtInfection, ages.build().toArray(), weights.build().toArray());
    }

    /** The mean time that the infection lasts. */
    double duration() {
        return Arrays.stream(weights).sum();
    }

    /** The transmission to susceptibles of one age, summed over the whole infection. */
    double transmitted(AgeRates rates, double age) {
        double sum = 0;
        for (int j = 0; j < ages.length; j++) {
            sum += weights[j] * rates.transmission(age, ages[j], ages[j] - ageAtInfection);
        }
        return sum;
    }
}
