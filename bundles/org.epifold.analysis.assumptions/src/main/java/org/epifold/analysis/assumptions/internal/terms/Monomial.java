package org.epifold.analysis.assumptions.internal.terms;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** A product of powers of atoms, which are known by their numbers. No exponent is 0. */
record Monomial(NavigableMap<Integer, Integer> powers) {
    static final Monomial ONE = new Monomial(new TreeMap<>());

    static Monomial of(int atom) {
        return new Monomial(new TreeMap<>(Map.of(atom, 1)));
    }

    /** This times a power of another. */
    Monomial times(Monomial other, int exponent) {
        if (other.isOne()) {
            return this;
        }
        NavigableMap<Integer, Integer> product = new TreeMap<>(powers);
        other.powers.forEach((atom, power) -> product.merge(atom, power * exponent, Integer::sum));
        product.values().removeIf(power -> power == 0);
        return new Monomial(product);
    }

    boolean isOne() {
        return powers.isEmpty();
    }

    /** The sum of the sizes of the exponents. */
    int weight() {
        int weight = 0;
        for (int power : powers.values()) {
            weight += Math.abs(power);
        }
        return weight;
    }

    /** Whether every atom of the other is a factor of this. */
    boolean contains(Monomial other) {
        return other.powers.keySet().stream().allMatch(atom -> powers.getOrDefault(atom, 0) > 0);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Monomial monomial && powers.equals(monomial.powers);
    }

    /** A map's own hash adds its entries, which makes the products of neighbours in a large model collide. */
    @Override
    public int hashCode() {
        int hash = 1;
        for (Map.Entry<Integer, Integer> factor : powers.entrySet()) {
            hash = (hash + factor.getKey()) * 0x9E3779B1 + factor.getValue();
        }
        return hash;
    }
}
