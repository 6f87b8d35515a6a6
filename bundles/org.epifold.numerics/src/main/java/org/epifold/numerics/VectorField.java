package org.epifold.numerics;

/**
 * A function f(x, t, p) with exact first and second derivatives, for one thread. Its inputs are numbered: the variables
 * x, then the time, then the parameters. Epifold makes these; plug-ins do not implement the interface.
 *
 * <p>Derivatives refer to the point of the last {@link #linearise}. A direction has one entry for each input, and a
 * shorter one is padded with zeros. At a corner of min, max, abs or if, they are those of the piece that holds there.
 */
public interface VectorField {
    /** Moves to a time and to values of the variables. */
    VectorField at(double time, double[] variables);

    /** Computes the outputs. */
    VectorField evaluate();

    /** Computes the outputs, and what the derivatives need. */
    VectorField linearise();

    /** A new array of the outputs, as last computed. */
    double[] outputs();

    /** The derivatives by the variables, a row for each output. For systems small enough to hold them all. */
    double[][] jacobianMatrix();

    /** The derivative of every output by one input. Returns {@code into}. */
    double[] byInput(int input, double[] into);

    /** Df u. Returns {@code into}. */
    double[] along(double[] u, double[] into);

    /** D²f(u, v), for every output. */
    double[] second(double[] u, double[] v);

    /** The gradient, over all inputs, of the weighted sum of the outputs. */
    double[] gradient(double[] weights);

    /** The gradient, over all inputs, of the weighted sum of Df u, with u and the weights held fixed. */
    double[] gradientAlong(double[] weights, double[] u);

    /** A number that tells the smooth pieces apart: it changes with any comparison, floor or ceiling. */
    long piece();
}
