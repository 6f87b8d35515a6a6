package org.epifold.numerics.tape;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A set of real numbers between two ends. An open end is not itself in the set, which is what tells a rate that is
 * positive from one that is merely not negative.
 */
public record Interval(double lower, double upper, boolean lowerOpen, boolean upperOpen) {
    public static final Interval ALL = open(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    public static final Interval ZERO = of(0);
    public static final Interval POSITIVE = open(0, Double.POSITIVE_INFINITY);
    public static final Interval NOT_NEGATIVE = of(0, Double.POSITIVE_INFINITY);

    /** An end that is infinite is open, and one that is not a number is taken as infinite. */
    public Interval {
        lower = Double.isNaN(lower) ? Double.NEGATIVE_INFINITY : Math.min(lower, Double.MAX_VALUE) + 0.0;
        upper = Double.isNaN(upper) ? Double.POSITIVE_INFINITY : Math.max(upper, -Double.MAX_VALUE) + 0.0;
        lowerOpen |= Double.isInfinite(lower);
        upperOpen |= Double.isInfinite(upper);
    }

    /** Operations on intervals that round outwards, so that a result holds every value that can occur. */
    public static Arithmetic<Interval> arithmetic() {
        return Intervals.ARITHMETIC;
    }

    /** The same, with each constant of a tape read as a {@link #decimal}. */
    public static Arithmetic<Interval> decimalArithmetic() {
        return Intervals.DECIMAL;
    }

    /** Holds the decimal number that a double is printed as, which lies between its neighbours. */
    public static Interval decimal(double value) {
        boolean exact = Double.isFinite(value) && new BigDecimal(value).compareTo(BigDecimal.valueOf(value)) == 0;
        return exact ? of(value) : of(Math.nextDown(value), Math.nextUp(value));
    }

    public static Interval of(double value) {
        return of(value, value);
    }

    /** With both ends. */
    public static Interval of(double lower, double upper) {
        return new Interval(lower, upper, false, false);
    }

    /** Without its ends. */
    public static Interval open(double lower, double upper) {
        return new Interval(lower, upper, true, true);
    }

    public boolean contains(double value) {
        return (lower < value || (lower == value && !lowerOpen)) && (value < upper || (value == upper && !upperOpen));
    }

    public boolean isZero() {
        return lower == 0 && upper == 0;
    }

    /** Whether all of it is above 0. */
    public boolean isPositive() {
        return lower >= 0 && !contains(0);
    }

    /** Rounded to the nearest, as are {@link #middle} and {@link #magnitude}. */
    public double width() {
        return upper - lower;
    }

    /** A number in it, if it is finite and closed. */
    public double middle() {
        return Math.max(lower, Math.min(upper, lower / 2 + upper / 2));
    }

    public double magnitude() {
        return Math.max(-lower, upper);
    }

    /** A closed interval that holds what both have; null only if they have nothing in common. */
    public @Nullable Interval meet(Interval other) {
        double least = Math.max(lower, other.lower);
        double most = Math.min(upper, other.upper);
        return least <= most ? of(least, most) : null;
    }

    /** The least interval that holds both. */
    public Interval hull(Interval other) {
        double least = Math.min(lower, other.lower);
        double most = Math.max(upper, other.upper);
        return new Interval(
                least, most, !contains(least) && !other.contains(least), !contains(most) && !other.contains(most));
    }
}
