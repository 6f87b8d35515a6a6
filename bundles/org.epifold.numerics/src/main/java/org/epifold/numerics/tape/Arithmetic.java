package org.epifold.numerics.tape;

import java.util.List;

/**
 * A kind of number over which an {@link Evaluation} runs a tape: intervals, numbers of higher precision, or exact ones.
 *
 * @param <T> the numbers, which are immutable
 */
public interface Arithmetic<T> {
    T constant(double value);

    T add(T x, T y);

    T multiply(T x, T y);

    T divide(T x, T y);

    T power(T base, T exponent);

    T apply(Elementary function, T x);

    /** 1 where x is above 0, and 0 elsewhere. */
    T positive(T x);

    /** One value where the test is not 0, and the other where it is. */
    T select(T test, T then, T otherwise);

    /** Of one or more terms. */
    default T sum(List<T> terms) {
        T sum = terms.get(0);
        for (int k = 1; k < terms.size(); k++) {
            sum = add(sum, terms.get(k));
        }
        return sum;
    }

    /** The same numbers, for a sum that a modeller wrote, which must keep its digits where its terms cancel. */
    default Arithmetic<T> careful() {
        return this;
    }

    default T negate(T x) {
        return multiply(constant(-1), x);
    }

    default T square(T x) {
        return multiply(x, x);
    }

    default T max(T x, T y) {
        return select(positive(add(x, negate(y))), x, y);
    }
}
