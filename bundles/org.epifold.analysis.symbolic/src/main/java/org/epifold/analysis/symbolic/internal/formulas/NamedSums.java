package org.epifold.analysis.symbolic.internal.formulas;

import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.epifold.analysis.symbolic.internal.algebra.Algebra;
import org.epifold.analysis.symbolic.internal.algebra.Fraction;
import org.epifold.analysis.symbolic.internal.model.SymbolicModel;
import org.epifold.analysis.symbolic.internal.notation.Variables;
import org.epifold.model.Operator;

/** Sums of parameters that an elimination treats as single symbols, so that they are not multiplied out. */
final class NamedSums {
    private final SymbolicModel model;
    private final Algebra algebra;
    private final BitSet unknowns;
    private final Set<Fraction> sealed = new LinkedHashSet<>();

    NamedSums(SymbolicModel model, BitSet unknowns) {
        this.model = model;
        this.unknowns = unknowns;
        algebra = model.algebra();
    }

    boolean isEmpty() {
        return sealed.isEmpty();
    }

    /** Calls them q_1, q_2 and so on. That waits until the elimination has succeeded, so that no number is skipped. */
    void name() {
        String stem = model.notation().unusedName("q", "p", "B");
        int number = 1;
        for (Fraction value : sealed) {
            model.notation().name(value, stem + "_" + number++, false);
        }
    }

    /** With one symbol for each sum of parameters. It goes factor by factor, so that equal factors still cancel. */
    Fraction seal(Fraction fraction) {
        Fraction result = algebra.number(fraction.coefficient());
        for (Map.Entry<Fraction, Integer> power : fraction.factors().entrySet()) {
            Fraction factor = power.getKey();
            if (factor.size() > 1 && factor.has(unknowns)) {
                factor = sealCoefficients(factor, unknowns);
            } else if (factor.size() > 1) {
                int sign = model.signs().of(factor);
                int turn = sign < 0 ? -1 : 1;
                sealed.add(factor.times(turn));
                factor = model.variables().seal(factor.times(turn), sign != 0).times(turn);
            }
            result = result.times(factor.pow(power.getValue()));
        }
        return result;
    }

    /** The same for each coefficient of a polynomial in some variables. */
    Fraction sealCoefficients(Fraction polynomial, BitSet variables) {
        return algebra.sum(polynomial.collect(variables).entrySet().stream()
                .map(term -> term.getKey().times(seal(term.getValue())))
                .toList());
    }

    /**
     * Names can hide a factor at whose roots a step divides by zero. It would remain a common factor at any numbers
     * that keep the degree. Any other root solves the equations, or makes a compartment negative.
     */
    boolean avoidsPoles(Fraction polynomial, int kept, List<Map.Entry<Integer, Fraction>> steps) {
        Map<Integer, Fraction> values = new HashMap<>(Map.of(kept, algebra.variable(kept)));
        Fraction image = atNumbers(polynomial, values);
        for (int k = steps.size() - 1; k >= 0; k--) {
            Fraction value = steps.get(k).getValue();
            for (Fraction below : value.denominator().factors().keySet()) {
                if (model.signs().of(below) == 0
                        && !Collections.disjoint(
                                atNumbers(below, values).numerator().factors().keySet(),
                                image.factors().keySet())) {
                    return false;
                }
            }
            values.put(steps.get(k).getKey(), atNumbers(value, values));
        }
        return image.degree(kept) == polynomial.degree(kept);
    }

    /** With seeded whole numbers for the variables that have no value yet. */
    private Fraction atNumbers(Fraction fraction, Map<Integer, Fraction> values) {
        fraction.variables().stream().filter(v -> !values.containsKey(v)).forEach(v -> {
            Variables.Atom atom = model.variables().atom(v);
            values.put(
                    v,
                    atom != null && atom.operator() == Operator.NEW
                            ? atNumbers(atom.arguments().get(0), values)
                            : algebra.number(new SplittableRandom(v).nextInt(2, 1000)));
        });
        return fraction.with(values);
    }
}
