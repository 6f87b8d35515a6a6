package org.epifold.analysis.symbolic.internal.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.epifold.analysis.Range;
import org.epifold.analysis.symbolic.internal.algebra.Fraction;
import org.epifold.analysis.symbolic.internal.algebra.Signs;
import org.epifold.analysis.symbolic.internal.notation.Variables;

/**
 * One way for R0 to be 1.
 *
 * @param polynomial irreducible, and zero at the threshold
 */
public record Crossing(SymbolicModel model, SpectralRadius.Cycle cycle, Fraction polynomial) {
    /** All that the control can bring about. */
    public static List<Crossing> all(SymbolicModel model, SpectralRadius radius) {
        BitSet control = Fraction.only(model.control());
        return radius.cycles().stream()
                .flatMap(cycle -> radius.thresholdPolynomial(cycle).factors().keySet().stream()
                        .filter(factor -> model.variables().depends(factor, control))
                        .filter(factor -> model.signs().of(factor) == 0)
                        .map(factor -> new Crossing(model, cycle, factor)))
                .toList();
    }

    /** Equal to a fraction at the threshold: without the control if that is rational, or without its square. */
    public Fraction simplify(Fraction fraction) {
        int control = model.control();
        Variables variables = model.variables();
        List<Fraction> c = polynomial.coefficients(control);
        boolean pure = c.size() == 2 || (c.size() == 3 && c.get(1).isZero());
        if (!pure || variables.hides(polynomial, Fraction.only(control))) {
            return fraction;
        }
        Fraction value = c.get(0).over(c.get(c.size() - 1)).times(-1);
        return variables.reduce(
                c.size() == 2 ? fraction.with(control, value) : variables.reduce(fraction, control, value));
    }

    /** The signs that hold wherever this threshold exists and the model is well posed. */
    public Signs signs(Bifurcation bifurcation) {
        Signs signs = model.signs().copy();
        int control = model.control();
        Range range = signs.range(control);
        List<Fraction> facts = new ArrayList<>(bifurcation.positive());
        facts.removeIf(fact -> signs.of(fact) != 0);
        Fraction value = model.algebra().variable(control);
        if (range.lower() >= 0) {
            facts.add(value);
            facts.add(value.pow(2));
        }
        if (range.upper() == 1) {
            facts.add(model.algebra().one().minus(value));
        }
        for (Fraction fact : facts) {
            signs.assumePositive(fact);
            signs.assumePositive(simplify(fact));
        }
        return signs;
    }
}
