package org.epifold.analysis.eradication.internal.proof.reduction;

import java.util.Iterator;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.epifold.analysis.eradication.Certificate.Obstacle;
import org.jspecify.annotations.Nullable;

/** A product of whole powers of atoms, none of them the power 0. The map is never changed. */
record Monomial(SortedMap<Atom, Integer> powers) implements Comparable<Monomial> {
    static final Monomial ONE = new Monomial(new TreeMap<>());

    /** The product of two powers up to this is still an int. */
    private static final int HIGHEST = 46_340;

    static Monomial of(Atom atom) {
        return new Monomial(new TreeMap<>(Map.of(atom, 1)));
    }

    /** This times a power of the other. */
    Monomial times(Monomial other, int power) {
        if (other.powers.isEmpty()) {
            return this;
        }
        SortedMap<Atom, Integer> product = new TreeMap<>(powers);
        other.powers.forEach((atom, n) -> product.merge(atom, n * power, Monomial::sum));
        return new Monomial(product);
    }

    private static @Nullable Integer sum(int a, int b) {
        if (Math.abs(a + b) > HIGHEST) {
            throw new BeyondReach(Obstacle.FUNCTION);
        }
        return a + b == 0 ? null : a + b;
    }

    /** The factors that both have, above the line or below it. */
    Monomial shared(Monomial other) {
        SortedMap<Atom, Integer> shared = new TreeMap<>();
        powers.forEach((atom, n) -> {
            int m = other.power(atom);
            if (n * m > 0) {
                shared.put(atom, n > 0 ? Math.min(n, m) : Math.max(n, m));
            }
        });
        return new Monomial(shared);
    }

    Monomial where(Predicate<Atom> kept) {
        SortedMap<Atom, Integer> part = new TreeMap<>(powers);
        part.keySet().removeIf(kept.negate());
        return new Monomial(part);
    }

    int power(Atom atom) {
        return powers.getOrDefault(atom, 0);
    }

    boolean varies() {
        return powers.keySet().stream().anyMatch(atom -> atom.varies);
    }

    /** Its one varying factor, if that is of this kind and stands in the first power. */
    @Nullable
    Atom linearIn(Atom.Kind kind) {
        Atom found = null;
        for (Map.Entry<Atom, Integer> factor : powers.entrySet()) {
            if (factor.getKey().varies) {
                if (found != null || factor.getValue() != 1 || factor.getKey().kind != kind) {
                    return null;
                }
                found = factor.getKey();
            }
        }
        return found;
    }

    @Override
    public int compareTo(Monomial other) {
        Iterator<Map.Entry<Atom, Integer>> theirs = other.powers.entrySet().iterator();
        int order = Integer.compare(powers.size(), other.powers.size());
        for (Iterator<Map.Entry<Atom, Integer>> ours = powers.entrySet().iterator(); order == 0 && ours.hasNext(); ) {
            Map.Entry<Atom, Integer> a = ours.next();
            Map.Entry<Atom, Integer> b = theirs.next();
            order = a.getKey() == b.getKey()
                    ? a.getValue().compareTo(b.getValue())
                    : a.getKey().compareTo(b.getKey());
        }
        return order;
    }
}
