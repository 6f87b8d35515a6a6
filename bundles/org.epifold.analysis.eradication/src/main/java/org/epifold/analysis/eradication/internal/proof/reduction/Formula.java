package org.epifold.analysis.eradication.internal.proof.reduction;

import java.util.Collection;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A sum of monomials, each with a coefficient other than 0. The map is never changed. */
record Formula(SortedMap<Monomial, Coefficient> terms) {
    static final Formula ZERO = new Formula(new TreeMap<>());
    static final Formula ONE = of(Coefficient.ONE, Monomial.ONE);

    static Formula of(Coefficient coefficient, Monomial monomial) {
        return coefficient.isZero() ? ZERO : new Formula(new TreeMap<>(Map.of(monomial, coefficient)));
    }

    static Formula of(Atom atom) {
        return of(Coefficient.ONE, Monomial.of(atom));
    }

    static Formula sum(Collection<Formula> parts) {
        SortedMap<Monomial, Coefficient> sum = new TreeMap<>();
        for (Formula part : parts) {
            part.terms.forEach((monomial, coefficient) -> sum.merge(monomial, coefficient, (a, b) -> {
                Coefficient both = a.plus(b);
                return both.isZero() ? null : both;
            }));
        }
        return new Formula(sum);
    }

    boolean isZero() {
        return terms.isEmpty();
    }

    boolean varies() {
        return terms.keySet().stream().anyMatch(Monomial::varies);
    }

    /** Its value, if it is a plain number. */
    @Nullable
    Coefficient number() {
        return isZero() ? Coefficient.of(0) : terms.size() == 1 ? terms.get(Monomial.ONE) : null;
    }

    /** Each term times a coefficient other than 0, and a power of a monomial. */
    Formula times(Coefficient factor, Monomial by, int power) {
        SortedMap<Monomial, Coefficient> product = new TreeMap<>();
        terms.forEach((monomial, coefficient) -> product.put(monomial.times(by, power), coefficient.times(factor)));
        return new Formula(product);
    }

    Formula where(Predicate<Monomial> kept) {
        SortedMap<Monomial, Coefficient> part = new TreeMap<>(terms);
        part.keySet().removeIf(kept.negate());
        return new Formula(part);
    }
}
