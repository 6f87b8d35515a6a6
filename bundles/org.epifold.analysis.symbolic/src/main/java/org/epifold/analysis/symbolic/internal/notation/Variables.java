package org.epifold.analysis.symbolic.internal.notation;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import org.epifold.analysis.Range;
import org.epifold.analysis.symbolic.internal.algebra.Algebra;
import org.epifold.analysis.symbolic.internal.algebra.Fraction;
import org.epifold.analysis.symbolic.internal.algebra.NoFormula;
import org.epifold.analysis.symbolic.internal.algebra.Signs;
import org.epifold.expression.Interpreter;
import org.epifold.model.ModelFactory;
import org.epifold.model.Operator;
import org.epifold.model.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * What each variable of an algebra stands for: a symbol, or an atom. An atom is a value that is not rational in the
 * others, such as a square root or {@code exp(-mu * tau)}, and is treated as one more independent variable.
 */
public final class Variables {
    private static final Range NOT_NEGATIVE = new Range(0, Double.POSITIVE_INFINITY);
    private static final int MOST_WHOLE_POWER = 64;

    private final Algebra algebra;
    private final Signs signs;
    private final List<Object> meanings = new ArrayList<>();

    /** A function of earlier variables. */
    public record Atom(Operator operator, List<Fraction> arguments) {}

    public Variables(Algebra algebra) {
        this.algebra = algebra;
        signs = new Signs(algebra);
    }

    public Algebra algebra() {
        return algebra;
    }

    /** What follows from the ranges of the variables. */
    public Signs signs() {
        return signs;
    }

    /** Gives a symbol the next variable. */
    public int add(Symbol symbol, Range range) {
        int variable = next(symbol);
        signs.confine(variable, range);
        return variable;
    }

    /** A new variable that is not negative, and is no symbol of the model. */
    public int unknown(String name) {
        return add(symbol(name), NOT_NEGATIVE);
    }

    /** A name that the model does not have. */
    public static Symbol symbol(String name) {
        Symbol symbol = ModelFactory.eINSTANCE.createDefinition();
        symbol.setName(name);
        symbol.setDeclaredName(name);
        return symbol;
    }

    private int next(Object meaning) {
        if (meanings.size() == algebra.variables()) {
            throw NoFormula.unfinished("it takes more than " + meanings.size() + " symbols");
        }
        meanings.add(meaning);
        return meanings.size() - 1;
    }

    public Symbol symbol(int variable) {
        return (Symbol) meanings.get(variable);
    }

    public @Nullable Atom atom(int variable) {
        return meanings.get(variable) instanceof Atom atom ? atom : null;
    }

    /** Whether one of these variables stands inside an atom of the fraction. */
    public boolean hides(Fraction fraction, BitSet hidden) {
        return fraction.variables().stream()
                .anyMatch(v -> meanings.get(v) instanceof Atom atom
                        && atom.arguments().stream().anyMatch(x -> x.has(hidden) || hides(x, hidden)));
    }

    /** Whether it depends on one of these variables, directly or inside an atom. */
    public boolean depends(Fraction fraction, BitSet on) {
        return fraction.has(on) || hides(fraction, on);
    }

    /** Fills in the atoms of a point that holds the symbols' values, and returns it. */
    public double[] complete(double[] point) {
        for (int v = 0; v < meanings.size(); v++) {
            if (meanings.get(v) instanceof Atom atom) {
                point[v] = Interpreter.apply(
                        atom.operator(),
                        atom.arguments().stream().mapToDouble(x -> x.at(point)).toArray());
            }
        }
        return point;
    }

    public Fraction apply(Operator operator, Fraction... arguments) {
        return apply(operator, List.of(arguments));
    }

    /** Any operator: exactly where its value is rational, and otherwise as an atom. */
    public Fraction apply(Operator operator, List<Fraction> x) {
        Fraction exact = rational(operator, x);
        if (exact != null) {
            return exact;
        }
        return operator == Operator.SQRT ? squareRoot(x.get(0)) : atom(new Atom(operator, x));
    }

    /** The value of an operator; null unless it is rational in its arguments. */
    public @Nullable Fraction rational(Operator operator, List<Fraction> x) {
        boolean numbers = x.stream().allMatch(Fraction::isNumber);
        Comparator<Fraction> order = Comparator.comparing(Fraction::coefficient);
        return switch (operator) {
            case SUM -> algebra.sum(x);
            case PRODUCT -> x.stream().reduce(algebra.one(), Fraction::times);
            case NEGATE -> x.get(0).times(-1);
            case DIVIDE -> x.get(0).over(x.get(1));
            case NEW -> x.get(0);
            case POWER -> power(x.get(0), x.get(1));
            case MIN -> numbers ? Collections.min(x, order) : null;
            case MAX -> numbers ? Collections.max(x, order) : null;
            case ABS -> signs.of(x.get(0)) != 0 || numbers ? x.get(0).times(signs.of(x.get(0))) : null;
            case LESS, LESS_EQUAL, GREATER, GREATER_EQUAL, EQUAL, NOT_EQUAL ->
                numbers ? whole(operator, order.compare(x.get(0), x.get(1)), 0) : null;
            case AND, OR, NOT ->
                numbers ? whole(operator, x.stream().mapToDouble(Signs::signum).toArray()) : null;
            case EXP, SIN, COS, TAN, ASIN, ATAN, SINH, COSH, TANH, ASINH, ATANH, SQRT ->
                x.get(0).isZero() ? whole(operator, 0) : null;
            case LOG, LOG10 -> x.get(0).equals(algebra.one()) ? algebra.zero() : null;
            default -> null;
        };
    }

    private Fraction whole(Operator operator, double... x) {
        return algebra.number(Interpreter.apply(operator, x));
    }

    private @Nullable Fraction power(Fraction base, Fraction exponent) {
        BigFraction value = exponent.coefficient();
        if (exponent.isNumber()
                && value.getDenominator().equals(BigInteger.ONE)
                && Math.abs(value.doubleValue()) <= MOST_WHOLE_POWER) {
            return base.pow(value.intValue());
        }
        return base.equals(algebra.one()) || (base.isZero() && signs.of(exponent) > 0) ? base : null;
    }

    private Fraction squareRoot(Fraction radicand) {
        BigFraction number = radicand.coefficient().abs();
        Fraction outside =
                algebra.number(new BigFraction(wholeRoot(number.getNumerator()), wholeRoot(number.getDenominator())));
        for (Map.Entry<Fraction, Integer> power : radicand.factors().entrySet()) {
            int sign = signs.of(power.getKey());
            outside = sign == 0
                    ? outside
                    : outside.times(power.getKey().times(sign).pow(power.getValue() / 2));
        }
        Fraction inside = radicand.over(outside.pow(2));
        return inside.equals(algebra.one()) ? outside : outside.times(atom(new Atom(Operator.SQRT, List.of(inside))));
    }

    /** A number whose square divides this one. */
    private static BigInteger wholeRoot(BigInteger number) {
        return number.sqrt().pow(2).equals(number)
                ? number.sqrt()
                : BigInteger.ONE.shiftLeft(number.getLowestSetBit() / 2);
    }

    private Fraction atom(Atom atom) {
        int variable = meanings.indexOf(atom);
        if (variable < 0) {
            variable = next(atom);
            List<Fraction> x = atom.arguments();
            boolean positive =
                    switch (atom.operator()) {
                        case EXP, SQRT, COSH, ABS -> true;
                        case POWER -> signs.neverNegative(x.get(0));
                        case MAX -> x.stream().anyMatch(signs::neverNegative);
                        case MIN, TANH, SINH, ATAN -> x.stream().allMatch(signs::neverNegative);
                        default -> false;
                    };
            boolean decays = atom.operator() == Operator.EXP && signs.of(x.get(0)) < 0;
            if (positive) {
                signs.confine(variable, decays || atom.operator() == Operator.TANH ? new Range(0, 1) : NOT_NEGATIVE);
            } else if (atom.operator() == Operator.MAX && x.stream().allMatch(argument -> signs.of(argument) < 0)) {
                signs.confine(variable, new Range(Double.NEGATIVE_INFINITY, 0));
            }
        }
        return algebra.variable(variable);
    }

    /** Whether it is certainly positive, as A + B √R is where B > 0 and B² R ≥ A². */
    public boolean isPositive(Fraction fraction) {
        Fraction open = signs.undecided(fraction);
        return signs.of(open) > 0
                || open.variables().stream().anyMatch(v -> {
                    if (!(meanings.get(v) instanceof Atom atom
                            && atom.operator() == Operator.SQRT
                            && open.degree(v) == 1)) {
                        return false;
                    }
                    List<Fraction> c = open.coefficients(v);
                    return signs.of(c.get(1)) > 0
                            && signs.neverNegative(c.get(1)
                                    .pow(2)
                                    .times(atom.arguments().get(0))
                                    .minus(c.get(0).pow(2)));
                });
    }

    /** A value as one atom, whose parts the algebra no longer sees. */
    public Fraction seal(Fraction value, boolean positive) {
        Fraction sealed = atom(new Atom(Operator.NEW, List.of(value)));
        if (positive) {
            signs.confine(sealed.variables().nextSetBit(0), NOT_NEGATIVE);
        }
        return sealed;
    }

    /** With the square of each square root replaced by its radicand. */
    public Fraction reduce(Fraction fraction) {
        Fraction result = fraction;
        for (int v = meanings.size() - 1; v >= 0; v--) {
            if (meanings.get(v) instanceof Atom atom && atom.operator() == Operator.SQRT && result.has(v)) {
                result = reduce(result, v, atom.arguments().get(0));
            }
        }
        return result;
    }

    /** With the square of a variable replaced by a value. */
    public Fraction reduce(Fraction fraction, int variable, Fraction square) {
        Fraction root = algebra.variable(variable);
        Fraction result = algebra.number(fraction.coefficient());
        for (Map.Entry<Fraction, Integer> power : fraction.factors().entrySet()) {
            Fraction factor = power.getKey();
            if (factor.degree(variable) > 1) {
                List<Fraction> terms = factor.coefficients(variable);
                for (int k = 0; k < terms.size(); k++) {
                    terms.set(k, terms.get(k).times(square.pow(k / 2)).times(root.pow(k % 2)));
                }
                factor = algebra.sum(terms);
            }
            result = result.times(factor.pow(power.getValue()));
        }
        int pairs = result.factors().getOrDefault(root, 0) / 2;
        return result.times(square.over(root.pow(2)).pow(pairs));
    }
}
