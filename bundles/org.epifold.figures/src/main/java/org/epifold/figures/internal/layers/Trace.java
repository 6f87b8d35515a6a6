package org.epifold.figures.internal.layers;

/** A named run of points in the axes' units. NaN parts it in two. The arrays must not be changed afterwards. */
public record Trace(String series, double[] x, double[] y) {
    public Trace {
        if (x.length != y.length) {
            throw new IllegalArgumentException(x.length + " values of x, but " + y.length + " of y");
        }
    }
}
