package org.epifold.analysis.symbolic.internal.algebra;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * An exact rational function, kept as a number times powers of irreducible polynomials. That form is unique, products
 * cost nothing, and it is the form in which a formula is read. Immutable.
 */
public final class Fraction {
    private final Algebra algebra;
    private final BigFraction coefficient;
    private final Map<Factor, Integer> powers = new TreeMap<>(Factor.ORDER);

    Fraction(Algebra algebra, BigFraction coefficient, Map<Factor, Integer> powers) {
        this.algebra = algebra;
        this.coefficient = coefficient;
        if (!isZero()) {
            this.powers.putAll(powers);
            this.powers.values().removeIf(power -> power == 0);
        }
    }

    public Algebra algebra() {
        return algebra;
    }

    /** The number in front of the factors. */
    public BigFraction coefficient() {
        return coefficient;
    }

    Map<Factor, Integer> powers() {
        return powers;
    }

    /** The irreducible factors with their exponents, which are negative in the denominator. */
    public Map<Fraction, Integer> factors() {
        Map<Fraction, Integer> factors = new LinkedHashMap<>();
        powers.forEach((factor, power) -> factors.put(of(factor), power));
        return factors;
    }

    private Fraction of(Factor factor) {
        return new Fraction(algebra, BigFraction.ONE, Map.of(factor, 1));
    }

    public boolean isZero() {
        return coefficient.getNumerator().signum() == 0;
    }

    public boolean isNumber() {
        return powers.isEmpty();
    }

    public Fraction plus(Fraction other) {
        return algebra.sum(List.of(this, other));
    }

    public Fraction minus(Fraction other) {
        return plus(other.times(-1));
    }

    public Fraction times(int number) {
        return new Fraction(algebra, coefficient.multiply(number), powers);
    }

    public Fraction times(Fraction other) {
        Map<Factor, Integer> product = new HashMap<>(powers);
        other.powers.forEach((factor, power) -> product.merge(factor, power, Math::addExact));
        return new Fraction(algebra, coefficient.multiply(other.coefficient), product);
    }

    public Fraction over(Fraction other) {
        return times(other.pow(-1));
    }

    public Fraction pow(int exponent) {
        if (exponent < 0 && isZero()) {
            throw NoFormula.because("it would divide by zero");
        }
        if (coefficient.getNumerator().bitLength() * (long) Math.abs(exponent) > 1 << 20
                || powers.values().stream().anyMatch(power -> Math.abs((long) power * exponent) > 1000)) {
            throw NoFormula.unfinished("a power grew too high");
        }
        Map<Factor, Integer> raised = new HashMap<>(powers);
        raised.replaceAll((factor, power) -> power * exponent);
        return new Fraction(algebra, coefficient.pow(exponent), raised);
    }

    public Fraction numerator() {
        Map<Factor, Integer> above = new HashMap<>(powers);
        above.values().removeIf(power -> power < 0);
        return new Fraction(algebra, new BigFraction(coefficient.getNumerator()), above);
    }

    public Fraction denominator() {
        return isZero() ? algebra.one() : numerator().over(this);
    }

    /** The product of the factors that hold one of these variables. */
    public Fraction partWith(BitSet variables) {
        Map<Factor, Integer> part = new HashMap<>(powers);
        part.keySet().removeIf(factor -> !factor.variables.intersects(variables));
        return new Fraction(algebra, BigFraction.ONE, part);
    }

    public BitSet variables() {
        BitSet variables = new BitSet();
        powers.keySet().forEach(factor -> variables.or(factor.variables));
        return variables;
    }

    public boolean has(int variable) {
        return variables().get(variable);
    }

    public boolean has(BitSet variables) {
        return variables().intersects(variables);
    }

    /** The number of terms in its factors. */
    public int size() {
        return powers.keySet().stream().mapToInt(f -> f.polynomial.size()).sum();
    }

    /** The degree of its numerator in these variables together. */
    public int degree(int... variables) {
        return powers.entrySet().stream()
                .mapToInt(power -> Math.max(0, power.getValue())
                        * power.getKey().polynomial.degree(variables))
                .sum();
    }

    /** As a polynomial in variables that its denominator does not hold: the coefficient of each monomial. */
    public Map<Fraction, Fraction> collect(BitSet variables) {
        Fraction part = partWith(variables).numerator();
        Fraction rest = over(part);
        int[] chosen = variables.stream().toArray();
        var expanded = algebra.expand(part);
        Map<Fraction, MultivariatePolynomial<BigInteger>> groups = new LinkedHashMap<>();
        for (Monomial<BigInteger> term : expanded) {
            Fraction monomial = algebra.one();
            for (int v : chosen) {
                monomial = term.exponents[v] == 0
                        ? monomial
                        : monomial.times(algebra.variable(v).pow(term.exponents[v]));
            }
            groups.computeIfAbsent(monomial, key -> expanded.createZero()).add(term.setZero(chosen));
        }
        Map<Fraction, Fraction> collected = new LinkedHashMap<>();
        if (!isZero()) {
            groups.forEach((monomial, sum) -> collected.put(monomial, rest.times(algebra.factor(sum))));
        }
        return collected;
    }

    /** As a polynomial in one variable that its denominator does not hold: the coefficients by rising power. */
    public List<Fraction> coefficients(int variable) {
        List<Fraction> coefficients = new ArrayList<>(Collections.nCopies(degree(variable) + 1, algebra.zero()));
        collect(only(variable)).forEach((monomial, value) -> coefficients.set(monomial.degree(variable), value));
        return coefficients;
    }

    /** The set of one variable. */
    public static BitSet only(int variable) {
        BitSet set = new BitSet();
        set.set(variable);
        return set;
    }

    /** With values put in for some variables, all at once. */
    public Fraction with(Map<Integer, Fraction> values) {
        BitSet replaced = new BitSet();
        values.keySet().forEach(replaced::set);
        Fraction part = partWith(replaced);
        Fraction result = over(part);
        for (Map.Entry<Fraction, Integer> power : part.factors().entrySet()) {
            List<Fraction> terms = new ArrayList<>();
            power.getKey().collect(replaced).forEach((monomial, value) -> {
                Fraction term = value;
                for (int v : monomial.variables().stream().toArray()) {
                    term = term.times(Objects.requireNonNull(values.get(v)).pow(monomial.degree(v)));
                }
                terms.add(term);
            });
            result = result.times(algebra.sum(terms).pow(power.getValue()));
        }
        return result;
    }

    public Fraction with(int variable, Fraction value) {
        return with(Map.of(variable, value));
    }

    /** With all these variables at 0. */
    public Fraction without(BitSet variables) {
        Map<Integer, Fraction> zeros = new HashMap<>();
        variables.stream().forEach(v -> zeros.put(v, algebra.zero()));
        return with(zeros);
    }

    public Fraction derivative(int variable) {
        List<Fraction> terms = new ArrayList<>();
        powers.forEach((factor, power) -> {
            if (factor.variables.get(variable)) {
                Fraction slope = algebra.factor(factor.polynomial.derivative(variable));
                terms.add(over(of(factor)).times(slope).times(power));
            }
        });
        return algebra.sum(terms);
    }

    /** The number in front, rounded to so many digits. */
    public BigDecimal decimal(int digits, RoundingMode mode) {
        return new BigDecimal(coefficient.getNumerator())
                .divide(new BigDecimal(coefficient.getDenominator()), new MathContext(digits, mode))
                .stripTrailingZeros();
    }

    /** Its value, in floating point. */
    public double at(double[] point) {
        double value = coefficient.doubleValue();
        for (Map.Entry<Factor, Integer> power : powers.entrySet()) {
            value *= Math.pow(sums(power.getKey(), point)[0], power.getValue());
        }
        return value;
    }

    /** How far its numerator is from vanishing at a point: 0 where the terms of a factor cancel, 1 where none do. */
    public double imbalance(double[] point) {
        double least = isZero() ? 0 : 1;
        for (Factor factor : numerator().powers.keySet()) {
            double[] sums = sums(factor, point);
            least = Math.min(least, sums[0] == 0 ? 0 : Math.abs(sums[0]) / sums[1]);
        }
        return least;
    }

    /** The sum of the terms, and that of their sizes. */
    private static double[] sums(Factor factor, double[] point) {
        int[] variables = factor.variables.stream().toArray();
        double[] sums = new double[2];
        for (Monomial<BigInteger> term : factor.polynomial) {
            double value = term.coefficient.doubleValue();
            for (int v : variables) {
                value *= term.exponents[v] == 0 ? 1 : Math.pow(point[v], term.exponents[v]);
            }
            sums[0] += value;
            sums[1] += Math.abs(value);
        }
        return sums;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Fraction that && coefficient.equals(that.coefficient) && powers.equals(that.powers);
    }

    @Override
    public int hashCode() {
        return 31 * coefficient.hashCode() + powers.hashCode();
    }
}
