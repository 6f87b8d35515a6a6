package org.epifold.analysis.eradication;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;

/** A polynomial with rational coefficients, lowest first, whose roots are counted exactly by Sturm's theorem. */
record ExactPolynomial(List<BigFraction> coefficients) {
    ExactPolynomial {
        int size = coefficients.size();
        while (size > 0 && sign(coefficients.get(size - 1)) == 0) {
            size--;
        }
        coefficients = List.copyOf(coefficients.subList(0, size));
    }

    static ExactPolynomial of(double... coefficients) {
        return new ExactPolynomial(
                Arrays.stream(coefficients).mapToObj(ExactPolynomial::fraction).toList());
    }

    /** The number as it is written in decimals. */
    private static BigFraction fraction(double value) {
        BigDecimal decimal = BigDecimal.valueOf(value);
        return new BigFraction(decimal.unscaledValue()).multiply(new BigFraction(10).pow(-decimal.scale()));
    }

    ExactPolynomial plus(ExactPolynomial other) {
        return new ExactPolynomial(IntStream.range(0, Math.max(size(), other.size()))
                .mapToObj(k -> at(k).add(other.at(k)))
                .toList());
    }

    ExactPolynomial minus(ExactPolynomial other) {
        return plus(other.times(of(-1)));
    }

    ExactPolynomial times(ExactPolynomial other) {
        List<BigFraction> product = new ArrayList<>(Collections.nCopies(size() + other.size(), BigFraction.ZERO));
        for (int i = 0; i < size(); i++) {
            for (int j = 0; j < other.size(); j++) {
                product.set(i + j, product.get(i + j).add(at(i).multiply(other.at(j))));
            }
        }
        return new ExactPolynomial(product);
    }

    ExactPolynomial times(double factor) {
        return times(of(factor));
    }

    /** The distinct roots above one number, up to another. */
    int rootsBetween(double low, double high) {
        List<ExactPolynomial> chain = new ArrayList<>(List.of(
                this,
                new ExactPolynomial(IntStream.range(1, size())
                        .mapToObj(k -> at(k).multiply(k))
                        .toList())));
        while (chain.get(chain.size() - 1).size() > 1) {
            chain.add(chain.get(chain.size() - 2)
                    .remainder(chain.get(chain.size() - 1))
                    .times(-1));
        }
        return signChanges(chain, fraction(low)) - signChanges(chain, fraction(high));
    }

    private ExactPolynomial remainder(ExactPolynomial divisor) {
        ExactPolynomial rest = this;
        while (rest.size() >= divisor.size()) {
            List<BigFraction> term =
                    new ArrayList<>(Collections.nCopies(rest.size() - divisor.size(), BigFraction.ZERO));
            term.add(rest.at(rest.size() - 1).divide(divisor.at(divisor.size() - 1)));
            rest = rest.minus(divisor.times(new ExactPolynomial(term)));
        }
        return rest;
    }

    private static int signChanges(List<ExactPolynomial> chain, BigFraction x) {
        int changes = 0;
        int last = 0;
        for (ExactPolynomial polynomial : chain) {
            BigFraction value = BigFraction.ZERO;
            for (int k = polynomial.size() - 1; k >= 0; k--) {
                value = value.multiply(x).add(polynomial.at(k));
            }
            changes += sign(value) * last < 0 ? 1 : 0;
            last = sign(value) == 0 ? last : sign(value);
        }
        return changes;
    }

    private static int sign(BigFraction value) {
        return value.getNumerator().signum();
    }

    private int size() {
        return coefficients.size();
    }

    private BigFraction at(int power) {
        return power < size() ? coefficients.get(power) : BigFraction.ZERO;
    }
}
