package org.epifold.analysis.eradication.internal.proof.reduction;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.apache.commons.math3.fraction.BigFraction;
import org.epifold.numerics.tape.Arithmetic;
import org.epifold.numerics.tape.Interval;
import org.jspecify.annotations.Nullable;

/**
 * A real number: an exact fraction while that is short, and always an interval that holds it. Two that are not exact
 * are equal only if they are the same object, since equal intervals may hold different numbers.
 */
final class Coefficient {

    /** A fraction of more bits than this is dropped, lest a long chain of stages make it grow without end. */
    private static final int LONGEST = 256;

    private static final int BITS_OF_DOUBLE = 53;
    private static final Arithmetic<Interval> INTERVALS = Interval.arithmetic();

    static final Coefficient ONE = of(1);

    private final @Nullable BigFraction exact;
    private final Interval bounds;

    private Coefficient(@Nullable BigFraction exact, Interval bounds) {
        this.exact = exact;
        this.bounds = bounds;
    }

    /** The decimal number that a double is printed as, so that 0.1 is one tenth. */
    static Coefficient of(double value) {
        if (!Double.isFinite(value)) {
            return within(Interval.ALL);
        }
        BigDecimal decimal = BigDecimal.valueOf(value);
        BigFraction power = new BigFraction(BigInteger.TEN).pow(-decimal.scale());
        BigFraction exact = power.multiply(decimal.unscaledValue());
        return bits(exact) > LONGEST ? within(Interval.of(Math.nextDown(value), Math.nextUp(value))) : of(exact);
    }

    static Coefficient within(Interval bounds) {
        return bounds.lower() == bounds.upper() ? of(new BigFraction(bounds.lower())) : new Coefficient(null, bounds);
    }

    private static Coefficient of(BigFraction exact) {
        Interval bounds = INTERVALS.divide(bounds(exact.getNumerator()), bounds(exact.getDenominator()));
        return new Coefficient(bits(exact) > LONGEST ? null : exact, bounds);
    }

    private static int bits(BigFraction exact) {
        return Math.max(exact.getNumerator().bitLength(), exact.getDenominator().bitLength());
    }

    private static Interval bounds(BigInteger whole) {
        double nearest = whole.doubleValue();
        return whole.bitLength() <= BITS_OF_DOUBLE
                ? Interval.of(nearest)
                : Interval.of(Math.nextDown(nearest), Math.nextUp(nearest));
    }

    Interval bounds() {
        return bounds;
    }

    boolean isExact() {
        return exact != null;
    }

    boolean isZero() {
        return bounds.isZero();
    }

    /** Whether it is exactly this whole number. */
    boolean is(double whole) {
        return bounds.lower() == whole && bounds.upper() == whole;
    }

    Coefficient plus(Coefficient other) {
        return exact != null && other.exact != null
                ? of(exact.add(other.exact))
                : within(INTERVALS.add(bounds, other.bounds));
    }

    Coefficient times(Coefficient other) {
        if (is(1) || other.is(1)) {
            return is(1) ? other : this;
        }
        return exact != null && other.exact != null
                ? of(exact.multiply(other.exact))
                : within(INTERVALS.multiply(bounds, other.bounds));
    }

    Coefficient reciprocal() {
        return exact != null && !isZero() ? of(exact.reciprocal()) : within(INTERVALS.divide(ONE.bounds, bounds));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (exact != null && other instanceof Coefficient number && exact.equals(number.exact));
    }

    @Override
    public int hashCode() {
        return bounds.hashCode();
    }
}
