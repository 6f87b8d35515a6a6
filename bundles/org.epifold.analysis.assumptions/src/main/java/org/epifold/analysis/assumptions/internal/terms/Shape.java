package org.epifold.analysis.assumptions.internal.terms;

/**
 * An expression in a form that does not depend on the order of its factors or on the names given to its parts.
 *
 * @param state the factors that depend on compartments
 * @param coefficient the rest, multiplied out
 */
record Shape(Monomial state, Polynomial coefficient) {
    static final Shape ONE = new Shape(Monomial.ONE, Polynomial.ONE);

    Shape times(Shape other) {
        return new Shape(state.times(other.state, 1), coefficient.times(other.coefficient));
    }

    Shape negated() {
        return new Shape(state, coefficient.negated());
    }
}
