package org.epifold.analysis.assumptions.internal.terms;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import org.epifold.model.Constant;
import org.epifold.model.Parameter;

/** Tells from the form of a coefficient that it is not negative. Parameters are taken as positive. */
final class Signs {
    private static final int LONGEST = 200;
    private static final int UNFOLDINGS = 3;

    /** What is left of 1 - p - q with shares of 0.3 and 0.7 is rounding error. */
    private static final double ROUNDING = 1e-15;

    private final Shapes shapes;

    Signs(Shapes shapes) {
        this.shapes = shapes;
    }

    /**
     * Whether it is evident, as it is for {@code gamma - p * gamma} with a share p, and for {@code k - gamma} where k
     * is defined as {@code gamma + mu}.
     */
    boolean isNotNegative(Polynomial polynomial) {
        Polynomial form = polynomial;
        for (int round = 0; !form.hasNoMinus(); round++) {
            if (round > UNFOLDINGS || form.size() > LONGEST) {
                return false;
            } else if (isCovered(form)) {
                return true;
            }
            form = unfolded(form);
        }
        return true;
    }

    /** Whether the negative terms are shares of positive ones, and together no more than those. */
    private boolean isCovered(Polynomial polynomial) {
        Map<Monomial, Double> terms = new LinkedHashMap<>();
        polynomial.terms().forEach((monomial, number) -> terms.put(monomial, number.doubleValue()));
        Map<Monomial, Double> spare = new LinkedHashMap<>(terms);
        spare.values().removeIf(coefficient -> coefficient < 0);
        for (Map.Entry<Monomial, Double> term : terms.entrySet()) {
            if (term.getValue() < 0 && !take(term.getKey(), -term.getValue(), spare)) {
                return false;
            }
        }
        return true;
    }

    private boolean take(Monomial wanted, double amount, Map<Monomial, Double> spare) {
        for (Map.Entry<Monomial, Double> whole : spare.entrySet()) {
            double left = whole.getValue() - amount * share(wanted.times(whole.getKey(), -1));
            if (left >= -ROUNDING * amount) {
                whole.setValue(left);
                return true;
            }
        }
        return false;
    }

    /** The value of a product of parameters from 0 to 1; NaN for anything else. */
    private double share(Monomial monomial) {
        double share = 1;
        for (Map.Entry<Integer, Integer> factor : monomial.powers().entrySet()) {
            if (factor.getValue() > 0
                    && shapes.symbol(factor.getKey()) instanceof Parameter parameter
                    && parameter.getValue() instanceof Constant constant
                    && constant.getValue() >= 0
                    && constant.getValue() <= 1) {
                share *= Math.pow(constant.getValue(), factor.getValue());
            } else {
                return Double.NaN;
            }
        }
        return share;
    }

    /** With the first parameter of each term that is defined by an expression replaced by that. */
    private Polynomial unfolded(Polynomial polynomial) {
        List<Polynomial> parts = new ArrayList<>();
        polynomial.terms().forEach((monomial, number) -> parts.add(unfolded(monomial, number)));
        return Polynomial.sum(parts);
    }

    private Polynomial unfolded(Monomial monomial, BigFraction number) {
        for (Map.Entry<Integer, Integer> factor : monomial.powers().entrySet()) {
            if (factor.getValue() > 0
                    && shapes.symbol(factor.getKey()) instanceof Parameter parameter
                    && !(parameter.getValue() instanceof Constant)) {
                Monomial rest = monomial.times(Monomial.of(factor.getKey()), -1);
                return shapes.of(parameter.getValue()).coefficient().times(rest, number);
            }
        }
        return Polynomial.of(monomial, number);
    }
}
