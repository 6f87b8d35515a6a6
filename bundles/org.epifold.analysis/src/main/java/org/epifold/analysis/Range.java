package org.epifold.analysis;

/** The values that a parameter may take, ends included. An end may be infinite. */
public record Range(double lower, double upper) {
    public boolean contains(double value) {
        return lower <= value && value <= upper;
    }
}
