package org.epifold.language.internal.expand;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.apache.commons.math3.fraction.BigFraction;
import org.epifold.numerics.tape.Arithmetic;
import org.epifold.numerics.tape.Elementary;

/** Exact arithmetic on the decimal numbers of a text. A result is empty if it is no fraction, or a very long one. */
enum Fractions implements Arithmetic<Optional<BigFraction>> {
    ARITHMETIC;

    private static final int MOST_BITS = 256;

    static int sign(BigFraction x) {
        return x.getNumerator().signum();
    }

    private static Optional<BigFraction> ifShort(BigFraction x) {
        return Optional.of(x)
                .filter(y -> y.getNumerator().abs().max(y.getDenominator()).bitLength() <= MOST_BITS);
    }

    private static Optional<BigFraction> both(
            Optional<BigFraction> x, Optional<BigFraction> y, BinaryOperator<BigFraction> operation) {
        return x.flatMap(a -> y.flatMap(b -> ifShort(operation.apply(a, b))));
    }

    @Override
    public Optional<BigFraction> constant(double value) {
        if (value == (int) value) {
            return Optional.of(new BigFraction((int) value));
        } else if (!Double.isFinite(value)) {
            return Optional.empty();
        }
        BigDecimal decimal = BigDecimal.valueOf(value);
        return ifShort(new BigFraction(BigInteger.TEN).pow(-decimal.scale()).multiply(decimal.unscaledValue()));
    }

    @Override
    public Optional<BigFraction> add(Optional<BigFraction> x, Optional<BigFraction> y) {
        return both(x, y, BigFraction::add);
    }

    @Override
    public Optional<BigFraction> multiply(Optional<BigFraction> x, Optional<BigFraction> y) {
        return both(x, y, BigFraction::multiply);
    }

    @Override
    public Optional<BigFraction> divide(Optional<BigFraction> x, Optional<BigFraction> y) {
        return both(x, y.filter(b -> sign(b) != 0), BigFraction::divide);
    }

    @Override
    public Optional<BigFraction> power(Optional<BigFraction> base, Optional<BigFraction> exponent) {
        return both(
                base.filter(x -> sign(x) != 0),
                exponent.filter(
                        n -> n.getDenominator().equals(BigInteger.ONE) && Math.abs(n.doubleValue()) <= Long.SIZE),
                (x, n) -> x.pow(n.intValue()));
    }

    @Override
    public Optional<BigFraction> apply(Elementary function, Optional<BigFraction> x) {
        return switch (function) {
            case NONZERO -> x.map(a -> new BigFraction(Math.abs(sign(a))));
            case FLOOR -> x.map(Fractions::floor);
            case CEIL -> x.map(a -> floor(a.negate()).negate());
            default -> Optional.empty();
        };
    }

    private static BigFraction floor(BigFraction x) {
        return x.subtract(new BigFraction(x.getNumerator().mod(x.getDenominator()), x.getDenominator()));
    }

    @Override
    public Optional<BigFraction> positive(Optional<BigFraction> x) {
        return x.map(a -> sign(a) > 0 ? BigFraction.ONE : BigFraction.ZERO);
    }

    @Override
    public Optional<BigFraction> select(
            Optional<BigFraction> test, Optional<BigFraction> then, Optional<BigFraction> otherwise) {
        return test.flatMap(a -> sign(a) != 0 ? then : otherwise);
    }
}
