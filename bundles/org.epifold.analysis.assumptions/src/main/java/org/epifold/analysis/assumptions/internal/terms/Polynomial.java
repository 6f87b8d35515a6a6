package org.epifold.analysis.assumptions.internal.terms;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A sum of monomials, each with a coefficient that is not 0, in the order in which they were written. */
record Polynomial(Map<Monomial, Double> terms) {
    /** What is left of 1 - 0.3 - 0.7 is rounding error. */
    static final double ROUNDING = 1e-15;

    static final Polynomial ONE = of(Monomial.ONE, 1);

    static Polynomial of(Monomial monomial, double coefficient) {
        return new Polynomial(coefficient == 0 ? Map.of() : Map.of(monomial, coefficient));
    }

    static Polynomial sum(List<Polynomial> parts) {
        Map<Monomial, Double> sum = new LinkedHashMap<>();
        for (Polynomial part : parts) {
            part.terms.forEach((monomial, coefficient) -> sum.merge(monomial, coefficient, Polynomial::add));
        }
        return new Polynomial(sum);
    }

    private static @Nullable Double add(double a, double b) {
        return Math.abs(a + b) <= ROUNDING * Math.abs(a) ? null : a + b;
    }

    Polynomial minus(Polynomial other) {
        return sum(List.of(this, other.negated()));
    }

    Polynomial negated() {
        return times(Monomial.ONE, -1);
    }

    Polynomial times(Monomial factor, double number) {
        Map<Monomial, Double> product = new LinkedHashMap<>();
        terms.forEach((monomial, coefficient) -> product.put(monomial.times(factor, 1), coefficient * number));
        return new Polynomial(product);
    }

    Polynomial times(Polynomial other) {
        if (other.equals(ONE)) {
            return this;
        }
        List<Polynomial> parts = new ArrayList<>();
        other.terms.forEach((monomial, coefficient) -> parts.add(times(monomial, coefficient)));
        return sum(parts);
    }

    int size() {
        return terms.size();
    }

    boolean hasNoMinus() {
        return terms.values().stream().allMatch(coefficient -> coefficient > 0);
    }
}
