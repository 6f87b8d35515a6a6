package org.epifold.analysis.eradication.internal.proof.reduction;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.epifold.numerics.tape.Arithmetic;
import org.epifold.numerics.tape.Elementary;
import org.jspecify.annotations.Nullable;

/**
 * Reads formulas as other numbers: as intervals, as nodes of a graph, or as formulas with other leaves.
 *
 * @param <T> the numbers
 */
final class Reading<T> {
    private final Arithmetic<T> numbers;
    private final Function<Coefficient, T> coefficients;
    private final Function<Atom, T> leaves;
    private final Map<Atom, T> known = new HashMap<>();
    private @Nullable Function<Formula, T> linear;

    Reading(Arithmetic<T> numbers, Function<Coefficient, T> coefficients, Function<Atom, T> leaves) {
        this.numbers = numbers;
        this.coefficients = coefficients;
        this.leaves = leaves;
    }

    /** As formulas, with the leaves replaced. */
    static Reading<Formula> substituting(Algebra algebra, Function<Atom, Formula> leaves) {
        return new Reading<>(algebra, coefficient -> Formula.of(coefficient, Monomial.ONE), leaves);
    }

    /** Lets the terms of a sum that are a number times a compartment be read as a whole. */
    Reading<T> withLinearForms(Function<Formula, T> forms) {
        linear = forms;
        return this;
    }

    T of(Formula formula) {
        List<T> parts = new ArrayList<>();
        Formula form = linear == null ? Formula.ZERO : formula.where(Reading::isCompartment);
        if (linear != null && !form.isZero()) {
            parts.add(linear.apply(form));
        }
        formula.terms().forEach((monomial, coefficient) -> {
            if (!form.terms().containsKey(monomial)) {
                parts.add(term(coefficient, monomial));
            }
        });
        return parts.isEmpty() ? numbers.constant(0) : numbers.sum(parts);
    }

    private static boolean isCompartment(Monomial monomial) {
        return monomial.powers().size() == 1 && monomial.linearIn(Atom.Kind.COMPARTMENT) != null;
    }

    private T term(Coefficient coefficient, Monomial monomial) {
        T product = coefficients.apply(coefficient);
        for (Map.Entry<Atom, Integer> factor : monomial.powers().entrySet()) {
            T power = power(of(factor.getKey()), Math.abs(factor.getValue()));
            product = factor.getValue() > 0 ? numbers.multiply(product, power) : numbers.divide(product, power);
        }
        return product;
    }

    private T power(T x, int n) {
        return n == 1 ? x : n % 2 == 0 ? numbers.square(power(x, n / 2)) : numbers.multiply(x, power(x, n - 1));
    }

    T of(Atom atom) {
        T value = known.get(atom);
        if (value == null) {
            List<T> x = atom.operands.stream().map(this::of).toList();
            value = switch (atom.kind) {
                case CONTROL, COMPARTMENT, UNKNOWN -> leaves.apply(atom);
                case SUM -> x.get(0);
                case FUNCTION -> numbers.apply(Elementary.values()[atom.index], x.get(0));
                case POWER -> numbers.power(x.get(0), x.get(1));
                case MAX -> numbers.max(x.get(0), x.get(1));
                case POSITIVE -> numbers.positive(x.get(0));
                case SELECT -> numbers.select(x.get(0), x.get(1), x.get(2));
            };
            known.put(atom, value);
        }
        return value;
    }

    /** The atoms that have been read, in the order in which they were made. */
    List<Atom> atoms() {
        return known.keySet().stream().sorted().toList();
    }
}
