package org.epifold.analysis.assumptions.internal.terms;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * A sum of monomials, each with a coefficient that is not 0, in the order in which they were written. Coefficients are
 * exact, since flows are written from them: births that balance the deaths must still do so for a certificate.
 */
record Polynomial(Map<Monomial, BigFraction> terms) {
    static final Polynomial ONE = of(Monomial.ONE, BigFraction.ONE);

    static Polynomial of(Monomial monomial, BigFraction coefficient) {
        return new Polynomial(sign(coefficient) == 0 ? Map.of() : Map.of(monomial, coefficient));
    }

    static Polynomial sum(List<Polynomial> parts) {
        Map<Monomial, BigFraction> sum = new LinkedHashMap<>();
        for (Polynomial part : parts) {
            part.terms.forEach((monomial, coefficient) -> sum.merge(monomial, coefficient, Polynomial::add));
        }
        return new Polynomial(sum);
    }

    private static @Nullable BigFraction add(BigFraction a, BigFraction b) {
        BigFraction sum = a.add(b);
        return sign(sum) == 0 ? null : sum;
    }

    static int sign(BigFraction number) {
        return number.getNumerator().signum();
    }

    Polynomial minus(Polynomial other) {
        return sum(List.of(this, other.negated()));
    }

    Polynomial negated() {
        return times(Monomial.ONE, BigFraction.MINUS_ONE);
    }

    Polynomial times(Monomial factor, BigFraction number) {
        Map<Monomial, BigFraction> product = new LinkedHashMap<>();
        terms.forEach((monomial, coefficient) -> product.put(monomial.times(factor, 1), coefficient.multiply(number)));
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
        return terms.values().stream().allMatch(coefficient -> sign(coefficient) > 0);
    }
}
