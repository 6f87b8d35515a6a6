package org.epifold.analysis.symbolic.internal.algebra;

import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariateDivision;
import cc.redberry.rings.poly.multivar.MultivariateFactorization;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import cc.redberry.rings.poly.univar.UnivariateFactorization;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;

/** The field of rational functions in numbered variables. It makes {@link Fraction}s, and serves one thread. */
public final class Algebra {
    /** The most terms of one polynomial. */
    public static final int MOST_TERMS = 20_000;

    /** The most exponents, one for each variable of each term, that are kept: about 200 MB. */
    private static final long MOST_EXPONENTS = 40_000_000;

    private final Budget budget;
    private final MultivariatePolynomial<BigInteger> unit;
    private final Map<MultivariatePolynomial<BigInteger>, Factor> irreducible = new HashMap<>();
    private final Map<MultivariatePolynomial<BigInteger>, Map<Factor, Integer>> factored = new HashMap<>();
    private final SplittableRandom random = new SplittableRandom(1);
    private int mostTerms = MOST_TERMS;
    private long exponents;

    public Algebra(int variables, Budget budget) {
        this.budget = budget;
        unit = MultivariatePolynomial.one(Math.max(1, variables), Rings.Z, MonomialOrder.GREVLEX);
    }

    public int variables() {
        return unit.nVariables;
    }

    /** Does work that is of no use once its polynomials pass a lower limit. */
    public <T> T within(int terms, Supplier<T> work) {
        int before = mostTerms;
        mostTerms = terms;
        try {
            return work.get();
        } finally {
            mostTerms = before;
        }
    }

    public Fraction number(BigFraction value) {
        return new Fraction(this, value, Map.of());
    }

    /** The decimal number that a user wrote, not its nearest binary one. */
    public Fraction number(double value) {
        if (!Double.isFinite(value)) {
            throw NoFormula.because("the model holds a number that is not finite");
        }
        return number(BigDecimal.valueOf(value));
    }

    public Fraction number(BigDecimal decimal) {
        return number(new BigFraction(decimal.unscaledValue()).multiply(new BigFraction(10).pow(-decimal.scale())));
    }

    public Fraction zero() {
        return number(BigFraction.ZERO);
    }

    public Fraction one() {
        return number(BigFraction.ONE);
    }

    public Fraction variable(int variable) {
        return new Fraction(this, BigFraction.ONE, Map.of(intern(unit.createMonomial(variable, 1)), 1));
    }

    /** The sum. What its terms share stays factored, and only the rest is expanded. */
    public Fraction sum(Collection<Fraction> summands) {
        budget.check();
        List<Fraction> terms = summands.stream().filter(term -> !term.isZero()).toList();
        if (terms.size() < 2) {
            return terms.isEmpty() ? zero() : terms.get(0);
        }
        Map<Factor, Integer> shared = new TreeMap<>(Factor.ORDER);
        BigFraction scale = BigFraction.ONE;
        for (Fraction term : terms) {
            term.powers().keySet().forEach(factor -> shared.put(factor, Integer.MAX_VALUE));
            scale = scale.multiply(term.coefficient().multiply(scale).getDenominator());
        }
        for (Fraction term : terms) {
            shared.replaceAll((factor, least) -> Math.min(least, term.powers().getOrDefault(factor, 0)));
        }
        Fraction common = new Fraction(this, scale.reciprocal(), shared);
        MultivariatePolynomial<BigInteger> total = unit.createZero();
        for (Fraction term : terms) {
            total.add(expand(term.over(common)));
            limit(total.size());
        }
        Fraction result = common;
        // A division is far cheaper than finding the same factor anew.
        for (Map.Entry<Factor, Integer> power : shared.entrySet()) {
            for (int k = power.getValue(); k < 0 && !total.isZero(); k++) {
                var quotient = MultivariateDivision.divideOrNull(total, power.getKey().polynomial);
                if (quotient == null) {
                    break;
                }
                total = quotient;
                result = result.times(new Fraction(this, BigFraction.ONE, Map.of(power.getKey(), 1)));
            }
        }
        return result.times(factor(total));
    }

    /** The numerator, multiplied out. */
    MultivariatePolynomial<BigInteger> expand(Fraction fraction) {
        var product = unit.createConstant(new BigInteger(fraction.coefficient().getNumerator()));
        for (Map.Entry<Factor, Integer> power : fraction.powers().entrySet()) {
            for (int k = 0; k < power.getValue(); k++) {
                product = multiply(product, power.getKey().polynomial);
            }
        }
        return product;
    }

    /** Multiplies the first in place. */
    MultivariatePolynomial<BigInteger> multiply(
            MultivariatePolynomial<BigInteger> product, MultivariatePolynomial<BigInteger> by) {
        budget.check();
        // Like terms merge, so a product is allowed to start out some times larger than the limit.
        limit((long) product.size() * by.size() / 10);
        limit(product.multiply(by).size());
        return product;
    }

    private void limit(long terms) {
        if (terms > mostTerms) {
            throw NoFormula.unfinished("a polynomial grew past " + mostTerms + " terms");
        }
    }

    Fraction factor(MultivariatePolynomial<BigInteger> polynomial) {
        if (polynomial.isConstant()) {
            return number(new BigFraction(big(polynomial.cc())));
        }
        var primitive = normal(polynomial);
        Map<Factor, Integer> powers = factored.get(primitive);
        if (powers == null) {
            powers = new TreeMap<>(Factor.ORDER);
            split(primitive, powers);
            exponents += 2L * primitive.size() * (variables() + 20);
            if (exponents > MOST_EXPONENTS) {
                throw NoFormula.unfinished("the polynomials outgrew the 200 MB that the algebra may use");
            }
            factored.put(primitive, powers);
        }
        return new Fraction(this, new BigFraction(big(polynomial.lc()), big(primitive.lc())), powers);
    }

    private void split(MultivariatePolynomial<BigInteger> polynomial, Map<Factor, Integer> into) {
        budget.check();
        var monomial = polynomial.monomialContent();
        for (int v = 0; v < variables(); v++) {
            if (monomial.exponents[v] > 0) {
                into.merge(intern(unit.createMonomial(v, 1)), monomial.exponents[v], Integer::sum);
            }
        }
        var rest = normal(polynomial.clone().divideDegreeVectorOrNull(monomial));
        if (rest.isConstant()) {
            return;
        }
        if (rest.degree() == 1 || irreducible.containsKey(rest)) {
            into.merge(intern(rest), 1, Integer::sum);
            return;
        }
        // Nearly all factors here lack some variable, so a common divisor of coefficients finds them. Hensel lifting is
        // the last resort: with a dozen variables it can take minutes after an unlucky choice of points.
        for (int v : byRisingDegree(rest)) {
            budget.check();
            var content = rest.lc(v).isMonomial() ? unit : rest.contentExcept(v);
            if (!content.isConstant()) {
                factor(content)
                        .times(factor(MultivariateDivision.divideExact(rest, content)))
                        .powers()
                        .forEach((factor, power) -> into.merge(factor, power, Integer::sum));
                return;
            } else if (rest.degree(v) == 1 || hasIrreducibleImage(rest, v)) {
                into.merge(intern(rest), 1, Integer::sum);
                return;
            }
        }
        var parts = MultivariateFactorization.Factor(rest);
        for (int k = 0; k < parts.size(); k++) {
            if (!parts.get(k).isConstant()) {
                into.merge(intern(normal(parts.get(k))), parts.getExponent(k), Integer::sum);
            }
        }
    }

    private static List<Integer> byRisingDegree(MultivariatePolynomial<BigInteger> polynomial) {
        int[] degrees = polynomial.degrees();
        int[] occurrences = polynomial.occurrences();
        return IntStream.range(0, degrees.length)
                .filter(v -> degrees[v] > 0)
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(v -> degrees[v]).thenComparingInt(v -> occurrences[v]))
                .toList();
    }

    /** If all its factors hold the variable, they stay factors when numbers that keep the degree replace the others. */
    private boolean hasIrreducibleImage(MultivariatePolynomial<BigInteger> polynomial, int variable) {
        int[] others = byRisingDegree(polynomial).stream()
                .mapToInt(v -> v)
                .filter(v -> v != variable)
                .toArray();
        BigInteger[] values = random.ints(others.length, 2, 1000)
                .mapToObj(BigInteger::valueOf)
                .toArray(BigInteger[]::new);
        var image = polynomial.evaluate(others, values);
        if (image.degree(variable) < polynomial.degree(variable)) {
            return false;
        }
        var parts = UnivariateFactorization.Factor(image.asUnivariate().primitivePart());
        return parts.stream().anyMatch(part -> part.degree() == polynomial.degree(variable));
    }

    private static MultivariatePolynomial<BigInteger> normal(MultivariatePolynomial<BigInteger> polynomial) {
        var primitive = polynomial.clone().primitivePart();
        return primitive.signumOfLC() < 0 ? primitive.negate() : primitive;
    }

    private Factor intern(MultivariatePolynomial<BigInteger> polynomial) {
        int number = irreducible.size();
        return irreducible.computeIfAbsent(polynomial, key -> new Factor(key, number));
    }

    private static java.math.BigInteger big(BigInteger integer) {
        return new java.math.BigInteger(integer.toByteArray());
    }
}
