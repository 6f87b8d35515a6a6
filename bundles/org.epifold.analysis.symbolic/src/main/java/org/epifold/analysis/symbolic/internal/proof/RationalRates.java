package org.epifold.analysis.symbolic.internal.proof;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import org.epifold.analysis.symbolic.internal.algebra.Fraction;
import org.epifold.analysis.symbolic.internal.algebra.NoFormula;
import org.epifold.analysis.symbolic.internal.algebra.Signs;
import org.epifold.analysis.symbolic.internal.model.SymbolicModel;
import org.epifold.analysis.symbolic.internal.model.Translation;
import org.epifold.analysis.symbolic.internal.notation.Variables;
import org.epifold.expression.Interpreter;
import org.epifold.model.Operator;
import org.epifold.numerics.tape.Interval;

/**
 * The rates as rational functions of the state. A value that is not rational, but lies between known bounds, is written
 * with a slack: a further state variable u ≥ 0 about which nothing else is known. What holds for every u then holds for
 * the model.
 */
final class RationalRates {
    private static final Set<Operator> POWERS = Set.of(Operator.EXP, Operator.SQRT, Operator.POWER);

    /** The digits to which the bounds on a constant are written. */
    private static final int DIGITS = 12;

    private final SymbolicModel model;
    private final BitSet state;
    private final Map<Variables.Atom, Fraction> enclosed = new LinkedHashMap<>();
    private final List<List<Fraction>> terms;

    RationalRates(SymbolicModel model) {
        this.model = model;
        state = (BitSet) model.compartments().clone();
        Translation translation = new Translation(model, this::enclose);
        terms = model.system().flows().stream()
                .map(flow -> translation.terms(flow.getRate()))
                .toList();
    }

    SymbolicModel model() {
        return model;
    }

    /** The compartments and the slacks. */
    BitSet state() {
        return state;
    }

    /** Fractions that sum to a flow's rate. */
    List<Fraction> terms(int flow) {
        return terms.get(flow);
    }

    /** The terms of the rate of change of the sum of some compartments. */
    List<Fraction> change(BitSet members) {
        List<Fraction> change = new ArrayList<>();
        IntPredicate inside = i -> i >= 0 && members.get(i);
        for (int f = 0; f < terms.size(); f++) {
            int sign = (inside.test(model.system().to(f)) ? 1 : 0)
                    - (inside.test(model.system().from(f)) ? 1 : 0);
            terms.get(f).stream().filter(term -> sign != 0).forEach(term -> change.add(term.times(sign)));
        }
        return change;
    }

    /** Whether it is a polynomial of at most the first degree in the compartments. */
    boolean isAffine(Fraction fraction) {
        BitSet slacks = (BitSet) state.clone();
        slacks.andNot(model.compartments());
        return !fraction.denominator().has(state)
                && !fraction.has(slacks)
                && fraction.degree(state.stream().toArray()) <= 1;
    }

    /** What was put in place of each value that is not rational. */
    Map<Variables.Atom, Fraction> enclosed() {
        return enclosed;
    }

    private Fraction enclose(Operator operator, List<Fraction> x) {
        if (POWERS.contains(operator)
                && !x.stream().allMatch(Fraction::isNumber)
                && x.stream().noneMatch(argument -> model.variables().depends(argument, state))) {
            // A constant, such as the survival exp(-mu * tau), stays in the formulas as it is.
            return model.variables().apply(operator, x);
        }
        return enclosed.computeIfAbsent(new Variables.Atom(operator, x), atom -> {
            int slack = model.variables().unknown(model.notation().unusedName("u", "s") + "_" + (enclosed.size() + 1));
            state.set(slack);
            return enclose(operator, x, model.algebra().variable(slack));
        });
    }

    private Fraction enclose(Operator operator, List<Fraction> x, Fraction u) {
        Fraction share = u.plus(model.algebra().one()).pow(-1);
        if (POWERS.contains(operator) && x.stream().allMatch(Fraction::isNumber)) {
            Interval known = Interpreter.apply(
                    Interval.arithmetic(),
                    operator,
                    x.stream().map(RationalRates::around).toList());
            if (known.lower() > 0 && Double.isFinite(known.upper())) {
                return share.times(bound(known.lower(), RoundingMode.FLOOR)
                        .plus(u.times(bound(known.upper(), RoundingMode.CEILING))));
            }
        }
        Signs signs = model.signs();
        boolean positive = x.stream().allMatch(signs::neverNegative);
        Fraction value =
                switch (operator) {
                    case EXP -> signs.of(x.get(0)) < 0 ? share : u;
                    case MIN ->
                        positive
                                ? share.times(x.stream()
                                        .filter(argument -> argument.has(model.infected()))
                                        .findFirst()
                                        .orElse(x.get(0)))
                                : null;
                    case MAX -> positive ? share.times(model.algebra().sum(x)) : null;
                    case TANH, ATAN -> positive ? share.times(x.get(0)) : null;
                    case IF -> share.times(x.get(1).plus(u.times(x.get(2))));
                    case LESS, LESS_EQUAL, GREATER, GREATER_EQUAL, EQUAL, NOT_EQUAL, AND, OR, NOT -> share;
                    case SIN, COS -> share.times(model.algebra().one().minus(u));
                    case SQRT, ABS, COSH -> u;
                    case POWER -> signs.neverNegative(x.get(0)) ? u : null;
                    default -> null;
                };
        if (value == null) {
            throw NoFormula.because(
                    "no exact bound is known for " + operator.name().toLowerCase(Locale.ROOT) + " in a rate");
        }
        return value;
    }

    /** With more digits than a double has, the decimal is nearer to the number than the next double is. */
    private static Interval around(Fraction number) {
        double near = number.decimal(2 * DIGITS, RoundingMode.HALF_EVEN).doubleValue();
        return Interval.of(Math.nextDown(near), Math.nextUp(near));
    }

    private Fraction bound(double value, RoundingMode side) {
        return model.algebra().number(new BigDecimal(value).round(new MathContext(DIGITS, side)));
    }
}
