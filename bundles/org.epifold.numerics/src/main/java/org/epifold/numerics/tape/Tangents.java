package org.epifold.numerics.tape;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Forward differentiation over any {@link Arithmetic}: each number carries its derivative in one direction. Over
 * formulas it gives the formula of a derivative, and over intervals a bound on it. Jumps have the derivative 0.
 *
 * @param <T> the numbers
 */
public record Tangents<T>(Arithmetic<T> numbers) implements Arithmetic<Tangents.Dual<T>> {
    /** The step of the difference that stands in for the slope of the factorial, which is no elementary function. */
    private static final double STEP = 1e-5;

    /**
     * A number and its derivative.
     *
     * @param slope null where it is 0 by the form of the expression, so that an undefined factor does no harm
     */
    public record Dual<T>(T value, @Nullable T slope) {}

    /** The derivative, with 0 written out. */
    public T slope(Dual<T> x) {
        return x.slope() == null ? number(0) : x.slope();
    }

    @Override
    public Arithmetic<Dual<T>> careful() {
        return new Tangents<>(numbers.careful());
    }

    @Override
    public Dual<T> constant(double value) {
        return new Dual<>(number(value), null);
    }

    @Override
    public Dual<T> add(Dual<T> x, Dual<T> y) {
        return new Dual<>(numbers.add(x.value(), y.value()), sum(x.slope(), y.slope()));
    }

    @Override
    public Dual<T> negate(Dual<T> x) {
        return new Dual<>(numbers.negate(x.value()), chain(x, numbers::negate));
    }

    @Override
    public Dual<T> multiply(Dual<T> x, Dual<T> y) {
        return new Dual<>(
                numbers.multiply(x.value(), y.value()),
                sum(chain(x, dx -> numbers.multiply(dx, y.value())), chain(y, dy -> numbers.multiply(x.value(), dy))));
    }

    @Override
    public Dual<T> square(Dual<T> x) {
        return new Dual<>(numbers.square(x.value()), chain(x, dx -> product(number(2), x.value(), dx)));
    }

    @Override
    public Dual<T> divide(Dual<T> x, Dual<T> y) {
        T quotient = numbers.divide(x.value(), y.value());
        T above = sum(x.slope(), chain(y, dy -> numbers.negate(numbers.multiply(quotient, dy))));
        return new Dual<>(quotient, above == null ? null : numbers.divide(above, y.value()));
    }

    @Override
    public Dual<T> power(Dual<T> base, Dual<T> exponent) {
        T x = base.value();
        T y = exponent.value();
        T power = numbers.power(x, y);
        T byBase = chain(base, dx -> product(y, numbers.power(x, numbers.add(y, number(-1))), dx));
        T byExponent = chain(
                exponent, dy -> numbers.select(x, product(power, numbers.apply(Elementary.LOG, x), dy), number(0)));
        return new Dual<>(power, sum(byBase, byExponent));
    }

    @Override
    public Dual<T> apply(Elementary function, Dual<T> x) {
        T value = numbers.apply(function, x.value());
        T slope = x.slope() == null ? null : slope(function, x.value(), value);
        return new Dual<>(value, slope == null ? null : chain(x, dx -> numbers.multiply(slope, dx)));
    }

    @Override
    public Dual<T> positive(Dual<T> x) {
        return new Dual<>(numbers.positive(x.value()), null);
    }

    @Override
    public Dual<T> select(Dual<T> test, Dual<T> then, Dual<T> otherwise) {
        boolean flat = then.slope() == null && otherwise.slope() == null;
        return new Dual<>(
                numbers.select(test.value(), then.value(), otherwise.value()),
                flat ? null : numbers.select(test.value(), slope(then), slope(otherwise)));
    }

    @Override
    public Dual<T> max(Dual<T> x, Dual<T> y) {
        return new Dual<>(
                numbers.max(x.value(), y.value()), Arithmetic.super.max(x, y).slope());
    }

    /** At x, where the function has the value y. */
    private @Nullable T slope(Elementary function, T x, T y) {
        T one = number(1);
        return switch (function) {
            case EXP -> y;
            case EXPM1 -> numbers.apply(Elementary.EXP, x);
            case LOG1P -> numbers.divide(one, numbers.add(one, x));
            case LOG -> numbers.divide(one, x);
            case LOG10 -> numbers.divide(one, numbers.multiply(numbers.apply(Elementary.LOG, number(10)), x));
            case SQRT -> numbers.divide(number(0.5), y);
            case SIN -> numbers.apply(Elementary.COS, x);
            case COS -> numbers.negate(numbers.apply(Elementary.SIN, x));
            case TAN -> plusSquare(1, 1, y);
            case ASIN -> numbers.divide(one, root(plusSquare(1, -1, x)));
            case ACOS -> numbers.divide(number(-1), root(plusSquare(1, -1, x)));
            case ATAN -> numbers.divide(one, plusSquare(1, 1, x));
            case SINH -> numbers.apply(Elementary.COSH, x);
            case COSH -> numbers.apply(Elementary.SINH, x);
            case TANH -> plusSquare(1, -1, y);
            case ASINH -> numbers.divide(one, root(plusSquare(1, 1, x)));
            case ACOSH -> numbers.divide(one, root(plusSquare(-1, 1, x)));
            case ATANH -> numbers.divide(one, plusSquare(1, -1, x));
            case FACTORIAL ->
                numbers.divide(
                        numbers.add(
                                numbers.apply(function, numbers.add(x, number(STEP))),
                                numbers.negate(numbers.apply(function, numbers.add(x, number(-STEP))))),
                        number(2 * STEP));
            case FLOOR, CEIL, NONZERO -> null;
        };
    }

    private T plusSquare(double constant, int sign, T x) {
        return numbers.add(number(constant), sign > 0 ? numbers.square(x) : numbers.negate(numbers.square(x)));
    }

    private T root(T x) {
        return numbers.apply(Elementary.SQRT, x);
    }

    private T product(T a, T b, T c) {
        return numbers.multiply(numbers.multiply(a, b), c);
    }

    private T number(double value) {
        return numbers.constant(value);
    }

    private @Nullable T sum(@Nullable T a, @Nullable T b) {
        return a == null ? b : b == null ? a : numbers.add(a, b);
    }

    private @Nullable T chain(Dual<T> x, UnaryOperator<T> rule) {
        return x.slope() == null ? null : rule.apply(x.slope());
    }
}
