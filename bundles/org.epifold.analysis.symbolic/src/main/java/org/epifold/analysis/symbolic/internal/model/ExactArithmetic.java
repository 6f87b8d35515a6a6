package org.epifold.analysis.symbolic.internal.model;

import org.epifold.analysis.symbolic.internal.algebra.Fraction;
import org.epifold.analysis.symbolic.internal.notation.Variables;
import org.epifold.model.Operator;
import org.epifold.numerics.tape.Arithmetic;
import org.epifold.numerics.tape.Elementary;

/** Exact fractions as a kind of number. A value that is not rational in its arguments becomes an atom. */
record ExactArithmetic(Variables variables) implements Arithmetic<Fraction> {
    @Override
    public Fraction constant(double value) {
        return variables.algebra().number(value);
    }

    @Override
    public Fraction add(Fraction x, Fraction y) {
        return x.plus(y);
    }

    @Override
    public Fraction multiply(Fraction x, Fraction y) {
        return x.times(y);
    }

    @Override
    public Fraction divide(Fraction x, Fraction y) {
        return x.over(y);
    }

    @Override
    public Fraction power(Fraction base, Fraction exponent) {
        return exponent.equals(constant(0.5))
                ? variables.apply(Operator.SQRT, base)
                : variables.apply(Operator.POWER, base, exponent);
    }

    @Override
    public Fraction apply(Elementary function, Fraction x) {
        return function == Elementary.NONZERO
                ? variables.apply(Operator.NOT_EQUAL, x, constant(0))
                : variables.apply(Operator.valueOf(function.name()), x);
    }

    @Override
    public Fraction positive(Fraction x) {
        return variables.apply(Operator.GREATER, x, constant(0));
    }

    @Override
    public Fraction select(Fraction test, Fraction then, Fraction otherwise) {
        return test.isZero() ? otherwise : test.isNumber() ? then : variables.apply(Operator.IF, test, then, otherwise);
    }
}
