package org.epifold.analysis.periodic.internal;

/** The value of a function of all compartments, and its derivatives by them, a row for each output. */
record Linearised(double[] value, double[][] jacobian) {}
